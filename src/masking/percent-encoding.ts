import { maskSpans, type Finder, type Span } from './spans';

/** A URL within a URL's query is encoded twice. */
export const MAX_ENCODING_DEPTH = 2;

const PERCENT = '%'.charCodeAt(0);
const ASCII_ESCAPE = /%[0-7][\da-f]/i;
const NAME_CHARACTER = /[\w.[\]-]/;

/** The ASCII characters by their two hexadecimal digits, in either case. */
const ESCAPED = new Map(
  Array.from({ length: 128 }, (_, code) => code).flatMap((code) => {
    const digits = code.toString(16).padStart(2, '0');
    return [digits, digits.toUpperCase()].map((key) => [key, code] as const);
  }),
);

/**
 * Masks what a finder finds, at each depth of percent-encoding. The text around a secret keeps its encoding.
 * The outer depths go first, because decoding a value can put a space or "&" into it and so hide where it ends.
 */
export function maskThroughEncoding(text: string, find: Finder, depth = 0): string {
  const spans: Span[] = [];
  if (!ASCII_ESCAPE.test(text)) {
    find(text, spans);
    return maskSpans(text, spans);
  }
  const { decoded, origins, complete } = decode(text, depth);
  find(decoded, spans);
  for (const span of spans) {
    span.start = origins[span.start] ?? 0;
    span.end = origins[span.end] ?? text.length;
  }
  const masked = maskSpans(text, spans);
  return complete ? masked : maskThroughEncoding(masked, find, depth + 1);
}

/** Decodes up to a depth, and what may be part of a name at any. `origins` leads from the result back to the text. */
function decode(text: string, depth: number): { decoded: string; origins: Uint32Array; complete: boolean } {
  const codes = new Uint16Array(text.length);
  const origins = new Uint32Array(text.length + 1);
  let length = 0;
  let complete = true;
  for (let at = 0; at < text.length;) {
    let code = text.charCodeAt(at);
    let next = at + 1;
    for (let level = 1; code === PERCENT && level <= MAX_ENCODING_DEPTH; level++) {
      const escaped = ESCAPED.get(text.slice(next, next + 2));
      if (escaped === undefined) break;
      if (level > depth && escaped !== PERCENT && !NAME_CHARACTER.test(String.fromCharCode(escaped))) {
        complete = false;
        break;
      }
      code = escaped;
      next += 2;
    }
    origins[length] = at;
    codes[length++] = code;
    at = next;
  }
  origins[length] = text.length;
  return { decoded: Buffer.from(codes.buffer, 0, length * 2).toString('utf16le'), origins, complete };
}
