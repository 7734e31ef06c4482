import { randomUUID } from 'node:crypto';
import { isObject, type Json } from './values';

// Node.js 20's JSON rounds integers beyond 2^53 and cannot write a bigint. Such integers cross
// the native parser and serialiser as strings behind this mark, which no client can guess.
const MARK = randomUUID();
const MARKED_INTEGER = new RegExp(`"${MARK}(-?\\d+)"`, 'g');

/** Longer integers are kept as strings, since converting them takes more than linear time. */
const MAX_INTEGER_DIGITS = 1000;

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** No number is large that is written shorter than `1e309`. */
const SHORTEST_LARGE_NUMBER = 5;
const MAY_BE_LARGE = /(?:^|[:,[\s])-?(?:\d{16}|[\d.]+[eE])/;

export class NestingError extends Error {}

/**
 * Like `JSON.parse`, but an integer beyond 2^53 becomes a bigint and a number beyond any float a string.
 * Throws `NestingError` when arrays and objects nest deeper than `maxDepth`.
 */
export function parseJson(text: string, maxDepth = Infinity): Json {
  const marked = maxDepth < Infinity || MAY_BE_LARGE.test(text) ? markLargeNumbers(text, maxDepth) : text;
  if (marked === text) return JSON.parse(text) as Json;
  // Parsing the original first makes a syntax error point at the place that the sender wrote.
  JSON.parse(text);
  return unmark(JSON.parse(marked) as Json);
}

/** Works in place. A reviver would do the same, several times as slowly. */
function unmark(value: Json): Json {
  if (typeof value === 'string') return value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value;
  if (Array.isArray(value)) value.forEach((item, index) => (value[index] = unmark(item)));
  else if (isObject(value)) for (const key of Object.keys(value)) value[key] = unmark(value[key] as Json);
  return value;
}

/** Like `JSON.stringify`, but writes a bigint as a number with every digit. */
export function stringifyJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, null, indent);
  } catch {
    const mark = (_key: string, each: unknown): unknown => (typeof each === 'bigint' ? `${MARK}${each}` : each);
    return JSON.stringify(value, mark, indent).replace(MARKED_INTEGER, '$1');
  }
}

function markLargeNumbers(text: string, maxDepth: number): string {
  let marked = '';
  let copied = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '"') {
      at = closingQuote(text, at);
    } else if (character === '{' || character === '[') {
      if (++depth > maxDepth) throw new NestingError();
    } else if (character === '}' || character === ']') {
      depth--;
    } else if (character === '-' || (character >= '0' && character <= '9')) {
      NUMBER.lastIndex = at;
      const end = NUMBER.test(text) ? NUMBER.lastIndex : at + 1;
      const replacement = end - at >= SHORTEST_LARGE_NUMBER && standIn(text.slice(at, end));
      if (replacement) {
        marked += text.slice(copied, at) + replacement;
        copied = end;
      }
      at = end - 1;
    }
  }
  return marked + text.slice(copied);
}

function standIn(literal: string): string | null {
  const isInteger = !/[.eE]/.test(literal);
  const number = Number(literal);
  if (isInteger ? Number.isSafeInteger(number) : Number.isFinite(number)) return null;
  return isInteger && literal.length <= MAX_INTEGER_DIGITS ? `"${MARK}${literal}"` : `"${literal}"`;
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}
