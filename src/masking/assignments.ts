// The ways in which text gives a name a value: queries, headers, flags, JSON, YAML, XML, and inspected objects.
import { matchAt, skip, type Span } from './spans';
import { endOfBlock, endOfBracketed, endOfQuoted } from './value-extent';

/** How much text before a name is read to tell which way it is. */
const CONTEXT_LENGTH = 80;

const QUOTE = String.raw`\\{0,7}["']`;
const OPERATOR = String.raw`[ \t]{0,40}(=>|=(?!=)|:(?!:))[ \t]{0,40}`;

const ASSIGNS = new RegExp(String.raw`(${QUOTE})?\]?(?:\[\w{0,40}\]){0,5}${OPERATOR}`, 'y');
/** `name: "password", value: "..."` */
const LABELS = new RegExp(String.raw`(?:${QUOTE})?[,;\s]{1,40}[:@]?(${QUOTE})?value\w{0,30}\1${OPERATOR}`, 'y');
const PAIRS = new RegExp(String.raw`(?:${QUOTE})?, ?(?=${QUOTE}|\d)`, 'y');
const OPENS_PAIR = new RegExp(String.raw`\[(?:${QUOTE}|:)$|\(${QUOTE}$`);
const PAIRS_IN_YAML = /\n {2,80}- /y;
const ENCLOSES = /(?:<\/key>\s{0,80}<(?:string|data|integer)| [\w:]{1,40}="[^"<>]{0,200}")?>(<!\[CDATA\[)?/y;
const FOLLOWS_FLAG = new RegExp(String.raw` (?!-)|${QUOTE}, ?`, 'y');

const OPENING_QUOTE = new RegExp(`[@b]?(${QUOTE})`, 'y');
const OPENING_BRACKET = /#?<|[[{(]|[A-Z]\w{0,60}[[{(]/y;
const SCHEME = /(?:Bearer|Basic|Token|Digest|Negotiate) /iy;
const BARE_END = /[\s&<]|\\?["'](?!\w)|[,;](?=\s|$|[\w.-]{1,40}[=:])|$/g;
const BARE_DATUM = /[^\s,;)\]}>"'\\]*/y;
const BARE_COOKIES = /[^\r\n"'\\,}]*/y;
const ELEMENT_TEXT = /[^<]*/y;

/** What follows a colon in a sentence about a secret: "Invalid password: too short". */
const EXPLANATION =
  /(?:is|was|has|must|can|cannot|can't|could|does|not|no|too|the|an?|expired|invalid|missing|required|failed|denied|expected)(?:\s|[.,]?$)/iy;

export interface Value extends Span {
  /** A list, a map or an object, as opposed to a single text. */
  compound?: boolean;
  /** Written as a parameter of a query string. */
  inQuery?: boolean;
}

/** The value that the text gives to the name between `start` and `end`, if it gives one. */
export function valueAfter(text: string, start: number, end: number, isCookies: boolean): Value | null {
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);

  const assignment = matchAt(ASSIGNS, text, end) ?? matchAt(LABELS, text, end);
  if (assignment) {
    const [whole, keyQuote, operator] = assignment;
    const at = end + whole.length;
    if (keyQuote || operator === '=>') return delimited(text, at) ?? datum(text, at, keyQuote);
    if (operator === ':') return afterColon(text, at, before, isCookies);
    const value = delimited(text, at) ?? bare(text, at, isCookies);
    return { ...value, inQuery: whole === '=' && /(?:^|[?&]|&amp;)$/.test(before) };
  }

  const after = (separator: RegExp): number | null => (matchAt(separator, text, end) ? separator.lastIndex : null);
  let at: number | null;
  if (text[start] === '-' && (at = after(FOLLOWS_FLAG))) return delimited(text, at) ?? bare(text, at, isCookies);
  if ((at = after(PAIRS)) && OPENS_PAIR.test(before)) return delimited(text, at) ?? datum(text, at);
  if ((at = after(PAIRS_IN_YAML)) && /- - :?$/.test(before)) return { start: at, end: endOfBlock(text, at, Infinity) };
  if ((at = after(ENCLOSES)) && /<(?:key>|\w{1,20}:)?$/.test(before)) return element(text, at);
  return null;
}

function afterColon(text: string, at: number, before: string, isCookies: boolean): Value | null {
  // A constant, a path or a parser's complaint: `Auth::BadToken: ...`, `//auth:8080`, "Unexpected token: if".
  if (/(?:::|\/|unexpected )$/i.test(before)) return null;
  const indent = /(?:^|\n)([ \t-]*):?$/.exec(before)?.[1]?.length;
  const value = delimited(text, at);
  if (value) return value;
  if (!before.includes('\n') && matchAt(EXPLANATION, text, at)) return null;
  if (indent === undefined) return /^:\w|^[)\]}]/.test(text.slice(at, at + 2)) ? null : bare(text, at, isCookies);

  const end = endOfBlock(text, at, indent);
  // The mask of a nested map goes where the map began, so that the text keeps its shape.
  const start = Math.min(skip(/\s*/y, text, at), end);
  return { start, end, compound: start > at || text[at] === '!' };
}

/** A value in quotes or brackets. */
function delimited(text: string, at: number): Value | null {
  const opening = matchAt(OPENING_QUOTE, text, at);
  if (opening?.[1]) {
    const start = at + opening[0].length;
    return { start, end: endOfQuoted(text, start, opening[1]) };
  }
  if (!matchAt(OPENING_BRACKET, text, at)) return null;
  const isJson = text[at - 1] === ':' || text.startsWith('": ', at - 3);
  const quote = isJson ? /\\*"(?=: ?$)/.exec(text.slice(Math.max(0, at - 10), at))?.[0] : undefined;
  return { start: at, end: endOfBracketed(text, at), compound: true, quote };
}

/** A number or a constant within a data structure. A Ruby symbol is code, not a secret. */
function datum(text: string, at: number, quote?: string): Value | null {
  return text[at] === ':' ? null : { start: at, end: skip(BARE_DATUM, text, at), quote };
}

function bare(text: string, at: number, isCookies: boolean): Value {
  if (isCookies) return { start: at, end: skip(BARE_COOKIES, text, at) };
  let end = matchAt(BARE_END, text, skip(SCHEME, text, at))?.index ?? text.length;
  while (end > at && ')]}>'.includes(text.charAt(end - 1))) end--;
  return { start: at, end };
}

function element(text: string, at: number): Value {
  const end = text[at - 1] === '[' ? text.indexOf(']]>', at) : skip(ELEMENT_TEXT, text, at);
  return { start: at, end: end === -1 ? text.length : end };
}
