import { faultedFrames, type Report } from '@/src/report/report';
import type { Json, JsonObject } from '@/src/report/values';
import { MAX_FILLED_LENGTH } from './limits';
import { textIn } from './loose';

const VARIABLE = /^\{\{\s*([^\s{}]+)\s*\}\}$/;
const TAG_PREFIX = 'tags.';

/** Fills in a fingerprint's variables but for `{{ default }}`, which grouping knows itself. */
export function fillInVariables(fingerprint: string[], report: Report, tags: JsonObject): string[] {
  const variables = variablesOf(report);
  return fingerprint.map((part) => {
    const name = VARIABLE.exec(part)?.[1] ?? '';
    const isTag = name.startsWith(TAG_PREFIX);
    if (!isTag && !variables.has(name)) return part;
    const value = isTag ? valueOfTag(name.slice(TAG_PREFIX.length), tags) : variables.get(name);
    return textIn(value)?.slice(0, MAX_FILLED_LENGTH) ?? `<no ${name}>`;
  });
}

function valueOfTag(name: string, tags: JsonObject): Json | undefined {
  return Object.hasOwn(tags, name) ? tags[name] : undefined;
}

function variablesOf({ className, message, fields, threads }: Report): Map<string, Json | undefined> {
  const frames = faultedFrames(threads);
  const frame = frames.find(({ inApp }) => inApp) ?? frames[0];
  const spellings: [string, Json | undefined][] = [
    ['type error.type', className],
    ['value error.value', message],
    ['message', fields.log_message ?? message],
    ['transaction', fields.transaction],
    ['level', fields.level],
    ['logger', fields.logger],
    ['function stack.function', frame?.symbol],
    ['module stack.module package stack.package', frame?.module ?? frame?.file],
    ['path stack.abs_path stack.filename', frame?.file],
  ];
  return new Map(spellings.flatMap(([names, value]) => names.split(' ').map((name) => [name, value] as const)));
}
