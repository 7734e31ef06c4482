// Where a value ends, in each of the ways that text writes one. A value that is cut off runs to the end of the text.
import { matchAt, skip } from './spans';

const QUOTE_OR_BRACKET = /\\*["']|\\+|[=-]>|[[\]{}()<>]/g;
const REST_OF_LINE = /[^\r\n]*/y;
const NEXT_LINE = /\r?\n([ \t]*)(- )?([^\r\n]*)/y;

/** Where the closing quote of a string starts. `quote` has a backslash or more if the string is within another. */
export function endOfQuoted(text: string, start: number, quote: string): number {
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

/** The end of a list, a map or an inspected object whose opening bracket is at `start` or just after. */
export function endOfBracketed(text: string, start: number): number {
  let depth = 0;
  let match = matchAt(QUOTE_OR_BRACKET, text, start);
  while (match) {
    const [token] = match;
    let at = match.index + token.length;
    if (/["']$/.test(token)) at = endOfQuoted(text, at, token) + token.length;
    else if ('[{(<'.includes(token)) depth++;
    else if (']})>'.includes(token) && --depth === 0) return at;
    match = matchAt(QUOTE_OR_BRACKET, text, at);
  }
  return text.length;
}

/** The end of a header's or a YAML key's value: its line, and the lines that hang below a key at `indent`. */
export function endOfBlock(text: string, start: number, indent: number): number {
  let end = skip(REST_OF_LINE, text, start);
  const mayBeList = end === start;
  let line = matchAt(NEXT_LINE, text, end);
  while (line) {
    const [whole, spaces = '', dash, content] = line;
    const lineEnd = line.index + whole.length;
    if (dash || content) {
      if (spaces.length < indent + (dash && mayBeList ? 0 : 1)) break;
      end = lineEnd;
    }
    line = matchAt(NEXT_LINE, text, lineEnd);
  }
  return end;
}
