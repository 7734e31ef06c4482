// Reads the mapping.txt of ProGuard and R8.
import { z } from 'zod';
import { cutText } from '@/src/report/text';
import { MAX_LINE } from '../columns';
import { UnreadableMap } from '../maps';
import type { JavaClass, JavaMethod, LineRange } from './map';

const LINES = /[^\r\n]*(?:\r\n?|\n|$)/g;
const CLASS = /^(\S+) -> (\S+):$/;
/** `first:last:type name(parameters):first:last -> name`. Kotlin allows spaces in a method's name. */
const METHOD = /^(?:(\d+):(\d+):)?([^\s(:]+) ([^(]+)\(([^()]*)\)(?::(\d+)(?::(\d+))?)? -> (.+)$/;
const FIELD = /^[^\s(:]+ [^(>]+ -> .+$/;
/** ProGuard adds a hash to the name of a method whose parameters it has changed. */
const ADDED_HASH = /\$(?=[a-f]*\d)[0-9a-f]{6,8}$/;
const QUOTED_LENGTH = 80;

const R8 = 'com.android.tools.r8';
const noteSchema = z.discriminatedUnion('id', [
  z.object({ id: z.literal('sourceFile'), fileName: z.string() }),
  z.object({ id: z.literal([`${R8}.synthesized`, `${R8}.synthesizedV2`]) }),
  z.object({ id: z.literal(`${R8}.outline`) }),
  z.object({ id: z.literal(`${R8}.outlineCallsite`), positions: z.record(z.string(), z.int().min(0).max(MAX_LINE)) }),
]);
type Note = z.infer<typeof noteSchema>;

export function readProguardMapping(text: string): JavaClass[] {
  const sections: Section[] = [];
  let number = 0;
  for (const [whole] of text.matchAll(LINES)) {
    number++;
    const line = whole.trim();
    const section = sections.at(-1);
    if (line === '') continue;
    if (line.startsWith('#')) {
      section?.addNote(readNote(line));
    } else if (line.endsWith(':')) {
      const [, name = '', obfuscated = ''] = CLASS.exec(line) ?? refuse(line, number);
      sections.push(new Section({ name, obfuscated, methods: [] }));
    } else if (!section?.addMember(line)) {
      refuse(line, number);
    }
  }
  if (sections.length === 0) throw new UnreadableMap('The mapping lists no class.');
  return sections.map((section) => section.finish());
}

function refuse(line: string, number: number): never {
  const quoted = JSON.stringify(cutText(line, QUOTED_LENGTH));
  throw new UnreadableMap(`Line ${number} of the mapping is not a class or one of its members: ${quoted}.`);
}

/** Null for an ordinary comment, and for a note that says nothing about frames. */
function readNote(comment: string): Note | null {
  if (!/^#\s*\{/.test(comment)) return null;
  try {
    // R8 has also written notes with single quotes.
    const json = comment.includes('"') ? comment : comment.replaceAll("'", '"');
    return noteSchema.safeParse(JSON.parse(json.slice(1))).data ?? null;
  } catch {
    return null;
  }
}

/** A class and the lines beneath it. A note is about the line before it. */
class Section {
  private subject: JavaMethod | 'class' | 'field' = 'class';
  private synthesized = false;

  constructor(private readonly listed: JavaClass) {}

  addMember(line: string): boolean {
    const method = readMethod(line, this.listed.name);
    if (!method) {
      this.subject = 'field';
      return FIELD.test(line);
    }
    const previous = this.listed.methods.at(-1);
    if (previous && isCallerOf(previous, method)) previous.inlined = true;
    if (this.synthesized && method.owner === this.listed.name) method.synthesized = true;
    this.listed.methods.push(method);
    this.subject = method;
    return true;
  }

  addNote(note: Note | null): void {
    const { subject } = this;
    if (!note || subject === 'field') return;
    if (note.id === 'sourceFile') {
      this.listed.fileName = note.fileName;
    } else if (subject === 'class') {
      this.synthesized ||= note.id.startsWith(`${R8}.synthesized`);
    } else if (note.id === `${R8}.outlineCallsite`) {
      subject.outlineLines = new Map(Object.entries(note.positions).map(([from, to]) => [Number(from), to]));
    } else {
      subject[note.id === `${R8}.outline` ? 'outline' : 'synthesized'] = true;
    }
  }

  /** R8 notes what a method is beneath only one of its ranges. */
  finish(): JavaClass {
    const identity = ({ obfuscated, owner, signature }: JavaMethod): string => `${obfuscated} ${owner} ${signature}`;
    const { methods } = this.listed;
    for (const flag of ['synthesized', 'outline'] as const) {
      const flagged = new Set(methods.filter((method) => method[flag]).map(identity));
      if (flagged.size === 0) continue;
      for (const method of methods) method[flag] = flagged.has(identity(method));
    }
    return this.listed;
  }
}

function readMethod(line: string, className: string): JavaMethod | null {
  const [, first, last, returns, qualified, parameters = '', originalFirst, originalLast, obfuscated] =
    METHOD.exec(line) ?? [];
  if (!returns || !qualified || !obfuscated) return null;
  const dot = qualified.lastIndexOf('.');
  const name = qualified.slice(dot + 1).replace(ADDED_HASH, '');
  return {
    obfuscated,
    signature: `${returns} ${name}(${parameters.replace(/, ?/g, ', ')})`,
    owner: dot > 0 ? qualified.slice(0, dot) : className,
    lines: rangeOf(first, last),
    original: rangeOf(originalFirst, originalLast),
  };
}

function rangeOf(first: string | undefined, last = first): LineRange | undefined {
  if (first === undefined) return undefined;
  const [one, other] = [Math.min(Number(first), MAX_LINE), Math.min(Number(last), MAX_LINE)];
  return one <= other ? [one, other] : [other, one];
}

/** A caller repeats the range of the code inlined into it, and adds the line of the call. */
function isCallerOf(callee: JavaMethod, { obfuscated, lines, original }: JavaMethod): boolean {
  if (!lines || !original || obfuscated !== callee.obfuscated) return false;
  return lines[0] === callee.lines?.[0] && lines[1] === callee.lines[1];
}
