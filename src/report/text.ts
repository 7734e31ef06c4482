import { entriesOf, objectKeepingAll } from './entries';
import type { JsonObject } from './values';

/** The start of a text, never ending in half a character. */
export function cutText(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const splitsPair = (text.codePointAt(maxLength - 1) ?? 0) > 0xffff;
  return text.slice(0, splitsPair ? maxLength - 1 : maxLength);
}

/** PostgreSQL takes neither NUL nor half a surrogate pair. They become ␀ and �. */
export function cleanText(text: string): string {
  return text.toWellFormed().replaceAll('\0', '␀');
}

/** Text for a subject or a title: on one line, without control characters, and cut with an ellipsis. */
export function oneLine(text: string, maxLength: number): string {
  return shorten(cleanText(text.replace(/[\s\p{Cc}]+/gu, ' ').trim()), maxLength);
}

export function shorten(text: string, maxLength: number): string {
  return text.length > maxLength ? `${cutText(text, maxLength - 1)}…` : text;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for HTML or XML, which has no way to write most control characters. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\uFFFE\uFFFF]|(?![\t\n\r])\p{Cc}/gu, (character) => ENTITIES[character] ?? '\uFFFD');
}

/** A copy of plain data with every string cleaned, keys included. */
export function cleanDeep<Value>(value: Value): Value {
  if (typeof value === 'string') return cleanText(value) as Value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(cleanDeep) as Value;
  return objectKeepingAll(
    entriesOf(value as JsonObject).map(([key, each]) => [cleanText(key), cleanDeep(each)]),
  ) as Value;
}

// With this flag, a surrogate matches only where it lacks its other half.
const BROKEN = /[\0\uFFFD\uD800-\uDFFF]/u;

/** Whether any string or key in plain data needs cleaning, or has lost a character in decoding. */
export function hasBrokenText(value: unknown): boolean {
  if (typeof value === 'string') return BROKEN.test(value);
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return value.some(hasBrokenText);
  for (const key in value) if (BROKEN.test(key) || hasBrokenText(value[key as keyof object])) return true;
  return false;
}
