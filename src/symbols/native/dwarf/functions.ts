// Reads the section .debug_info, as llvm-dwarfdump prints it.
import type { DebugInfo, FunctionRange } from '../table';
import { isRemovedCode, quoted, unescaped } from './text';

const ENTRY = /^(0x[0-9a-f]+):( +)(?:DW_TAG_)?(\w+)$/;
const ATTRIBUTE = /^ +DW_AT_(\w+)\s+\((.*)/;
const RANGE = /^ +\[(0x[0-9a-f]+), (0x[0-9a-f]+)\)\)?$/;
const HEX = /^0x[0-9a-f]+/;

const SCOPE_TAGS = ['namespace', 'class_type', 'structure_type', 'union_type', 'enumeration_type'];
const READ_TAGS = ['compile_unit', 'subprogram', 'inlined_subroutine', ...SCOPE_TAGS];
/** An inlined call leads to an abstract function, and that to its declaration in a class. */
const MAX_ORIGINS = 4;

interface Entry {
  tag: string;
  indent: number;
  name?: string;
  /** For an inlined call, the place of the call. */
  file?: string;
  line?: number;
  /** The offset of the entry that says what this one leaves out. */
  origin?: number;
  low?: string;
  /** The end is excluded. */
  ranges?: [start: bigint, end: bigint][];
}

interface Unit {
  folder?: string;
  lineTable?: number;
  /** Between a function's name and those of the types around it. */
  separator: string;
}

export class FunctionsReader {
  private readonly units: Unit[] = [];
  private readonly functions = new Map<number, Entry>();
  private readonly scopes: Entry[] = [];
  private unit: Unit = { separator: '::' };
  private entry: Entry | null = null;
  private attribute = '';

  constructor(private readonly pathOf: (file: string) => string) {}

  read(line: string): void {
    if (line.startsWith('0x')) this.begin(line);
    else if (this.entry) this.readDetail(this.entry, line);
  }

  /** The folder in which each unit was compiled, by the offset of its line table. */
  folders(): Map<number | undefined, string | undefined> {
    return new Map(this.units.map(({ lineTable, folder }) => [lineTable, folder]));
  }

  finish(): Omit<DebugInfo, 'lines'> {
    const entries = [...this.functions.values()];
    const rangesOf = (tag: string): FunctionRange[] =>
      entries.filter((entry) => entry.ranges && entry.tag === tag).flatMap((entry) => this.describe(entry));
    return { functions: rangesOf('subprogram'), inlined: rangesOf('inlined_subroutine') };
  }

  private begin(line: string): void {
    const [, offset, spaces = '', printedTag] = ENTRY.exec(line) ?? [];
    const indent = spaces.length;
    while ((this.scopes.at(-1)?.indent ?? -1) >= indent) this.scopes.pop();
    const tag = READ_TAGS.find((each) => each === printedTag) ?? '';
    this.entry = tag ? { tag, indent } : null;
    if (!this.entry) return;
    if (tag === 'compile_unit') this.units.push((this.unit = { separator: '::' }));
    else if (SCOPE_TAGS.includes(tag)) this.scopes.push(this.entry);
    else this.functions.set(Number(offset), this.entry);
  }

  private readDetail(entry: Entry, line: string): void {
    const [, attribute, value = ''] = ATTRIBUTE.exec(line) ?? [];
    if (attribute) {
      this.attribute = attribute;
      this.readAttribute(entry, value);
    } else if (this.attribute === 'ranges') {
      const [, start, end] = RANGE.exec(line) ?? [];
      addRange(entry, start, end);
    }
  }

  private readAttribute(entry: Entry, value: string): void {
    const hex = (): string | undefined => HEX.exec(value)?.[0];
    switch (this.attribute) {
      case 'name':
        entry.name = this.qualified(unescaped(value));
        break;
      case 'decl_file':
      case 'call_file':
        if (value.startsWith('"')) entry.file = this.pathOf(quoted(value));
        break;
      case 'decl_line':
      case 'call_line':
        entry.line = parseInt(value);
        break;
      case 'abstract_origin':
      case 'specification':
        entry.origin = Number(hex());
        break;
      case 'low_pc':
        entry.low = hex();
        break;
      case 'high_pc':
        addRange(entry, entry.low, hex());
        entry.low = undefined;
        break;
      case 'comp_dir':
        this.unit.folder = unescaped(value);
        break;
      case 'stmt_list':
        this.unit.lineTable = Number(hex());
        break;
      case 'language':
        if (value.includes('Swift')) this.unit.separator = '.';
    }
  }

  private qualified(name: string): string {
    const isObjectiveC = /^[-+]\[/.test(name);
    const scope = this.scopes.findLast((each) => each.name)?.name;
    return scope && !isObjectiveC ? scope + this.unit.separator + name : name;
  }

  private describe(entry: Entry): FunctionRange[] {
    let { name, file, line } = entry;
    let origin = this.functions.get(entry.origin ?? -1);
    for (let step = 0; origin && step < MAX_ORIGINS; step++) {
      name ??= origin.name;
      file ??= origin.file;
      line ??= origin.line;
      origin = this.functions.get(origin.origin ?? -1);
    }
    const described = { name: name ?? '', file: file ?? '', line: line ?? 0 };
    return (entry.ranges ?? []).map(([start, end]) => ({ start, end: end - 1n, ...described }));
  }
}

/** Ranges that touch become one, so that an inlined call always lies within a single range of its caller. */
function addRange(entry: Entry, low: string | undefined, high: string | undefined): void {
  if (!low || !high || isRemovedCode(low)) return;
  const [start, end] = [BigInt(low), BigInt(high)];
  if (end <= start) return;
  const last = entry.ranges?.at(-1);
  if (last?.[1] === start) last[1] = end;
  else (entry.ranges ??= []).push([start, end]);
}
