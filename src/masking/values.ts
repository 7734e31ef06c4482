// Where a value ends, in each of the ways that text writes one. A value that is cut off runs to the end of the text.
import { MASK } from './rules';
import { matchAt, skip, type Span } from './spans';

export interface Value extends Span {
  /** A list, a map or an object, as opposed to a single text. */
  compound?: boolean;
}

/** A quote has a backslash or more before it in a string that is within another. */
export const QUOTE = String.raw`\\{0,7}["']`;

/** What ends a value that has no quotes or brackets of its own. */
export const ENDS = {
  parameter: /[\s&]|<\/|\\{0,7}"(?!\w)/g,
  word: /[\s&]|<\/|\\{0,7}"(?!\w)|[,;](?=[\s'"]|[\w.-]{1,40}[=:])/g,
  /** Java's `toString` writes `{password=two words, user=ada}`. */
  listEntry: /[\r\n]|, [\w.-]{1,40}=|[)\]}](?!\w)/g,
  cookies: /(?<!;)\s|\\{0,7}"(?!\w)/g,
};

const OPENING_QUOTE = new RegExp(`[@b]?(${QUOTE})`, 'y');
const OPENING_BRACKET = /#?<|[[{(]|[A-Z]\w{0,60}[[{(]/y;
const QUOTE_OR_BRACKET = /\\*["']|\\+|[=-]>|[[\]{}()<>]/g;
const SCHEME = /(?:Bearer|Basic|Token|Digest|Negotiate|NTLM|OAuth|Api-?Key|JWT|Bot) /iy;
const CONSTANT = /[^\s,;)\]}>"'\\]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const NEXT_LINE = /\r?\n([ \t]*)(- )?([^\r\n]*)/y;

export function quoted(text: string, at: number): Value | null {
  const opening = matchAt(OPENING_QUOTE, text, at);
  if (!opening?.[1]) return null;
  const start = at + opening[0].length;
  return { start, end: closingQuote(text, start, opening[1]) };
}

/** A list, a map or an inspected object. */
export function bracketed(text: string, start: number): Value | null {
  if (!matchAt(OPENING_BRACKET, text, start)) return null;
  let depth = 0;
  let match = matchAt(QUOTE_OR_BRACKET, text, start);
  while (match) {
    const [token] = match;
    let end = match.index + token.length;
    if (token.endsWith('"') || token.endsWith("'")) end = closingQuote(text, end, token) + token.length;
    else if ('[{(<'.includes(token)) depth++;
    else if (']})>'.includes(token) && --depth === 0) return { start, end, compound: true };
    match = matchAt(QUOTE_OR_BRACKET, text, end);
  }
  return { start, end: text.length, compound: true };
}

/** A value in a data structure, where a string has quotes. A Ruby symbol is code, and no value. */
export function datum(text: string, start: number): Value | null {
  if (text[start] === ':') return null;
  return quoted(text, start) ?? bracketed(text, start) ?? { start, end: skip(CONSTANT, text, start) };
}

export function bare(text: string, start: number, ending: RegExp): Value {
  if (text.startsWith(MASK, start)) return { start, end: start + MASK.length };
  let end = matchAt(ending, text, skip(SCHEME, text, start))?.index ?? text.length;
  // What closes the surrounding text is not part of the value.
  while (end > start + 1 && text[end] !== '&' && `)]}>',;`.includes(text.charAt(end - 1))) end--;
  return { start, end };
}

/** A header's or a YAML key's value: the rest of its line, and the lines that hang below a key at `indent`. */
export function block(text: string, at: number, indent: number): Value {
  let end = skip(REST_OF_LINE, text, at);
  const startsBelow = end === at;
  let line = matchAt(NEXT_LINE, text, end);
  while (line) {
    const [whole, spaces = '', dash, content] = line;
    if (dash || content) {
      // The items of a list may stand level with its key.
      if (spaces.length < indent + (dash && startsBelow ? 0 : 1)) break;
      end = line.index + whole.length;
    }
    line = matchAt(NEXT_LINE, text, line.index + whole.length);
  }
  return { start: Math.min(skip(/\s*/y, text, at), end), end, compound: startsBelow || text[at] === '!' };
}

/** Reads a value that runs to the next match of a global pattern. */
export function upTo(ending: RegExp): (text: string, start: number) => Value {
  return (text, start) => ({ start, end: matchAt(ending, text, start)?.index ?? text.length });
}

export function elementContent(text: string, start: number): Value {
  const end = text.indexOf(text[start - 1] === '[' ? ']]>' : '<', start);
  return { start, end: end === -1 ? text.length : end };
}

function closingQuote(text: string, start: number, quote: string): number {
  const mark = quote.slice(-1);
  const escapes = quote.length - 1;
  for (let at = text.indexOf(mark, start); at !== -1; at = text.indexOf(mark, at + 1)) {
    let backslashes = 0;
    while (at - backslashes > start && text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % (2 * quote.length) !== escapes) continue;
    // YAML and SQL write a single quote within a string by doubling it.
    if (quote !== "'" || text[at + 1] !== "'") return at - escapes;
    at++;
  }
  return text.length;
}
