// The ways in which text gives a name a value: queries, headers, flags, JSON, YAML, XML, and inspected objects.
import { matchAt } from './spans';
import { bare, block, bracketed, datum, elementContent, ENDS, QUOTE, quoted, upTo, type Value } from './values';

/** How much text before a name is read to tell which way it is. */
const CONTEXT_LENGTH = 80;

/** A name within a text. */
export interface Mention {
  start: number;
  end: number;
  isCookies: boolean;
}

/** How a name gets its value. `read` may be given the whole text or only its beginning. */
export interface Assignment {
  read: (text: string) => Value | null;
  /** Where the value starts. */
  at: number;
  inQuery?: boolean;
}

const OPERATOR = String.raw`[ \t]{0,40}(=>|=(?!=)|:(?!:))[ \t]{0,40}`;
const ASSIGNS = new RegExp(String.raw`(${QUOTE})?[\]\x60]?(?:\[\w{0,40}\]){0,5}${OPERATOR}`, 'y');
/** `name: "password", value: "..."` */
const LABELS = new RegExp(String.raw`(?:${QUOTE})?[,;\s]{1,40}[:@]?(${QUOTE})?value\w{0,30}\1${OPERATOR}`, 'y');

/** The ways without an operator: what comes after the name, what comes before it, and how the value is read. */
const ADJACENT: readonly [after: RegExp, before: RegExp, read: (text: string, at: number) => Value | null][] = [
  // --password hunter2
  [new RegExp(` (?!-)|${QUOTE}, ?`, 'y'), /(?:^|[\s"'])--$/, (text, at) => loose(text, at, ENDS.word)],
  // ["password", "hunter2"], and the same pair in YAML
  [new RegExp(String.raw`(?:${QUOTE})?, ?(?=${QUOTE}|\d)`, 'y'), new RegExp(`[[(]${QUOTE}$|\\[:$`), datum],
  [/\n {2,80}- /y, /- - :?$/, (text, at) => block(text, at, Infinity)],
  // <password>hunter2</password>, and a property list's <key>password</key><string>hunter2</string>
  [/(?: [\w:]{1,40}="[^"<>]{0,200}"){0,5}>(?:<!\[CDATA\[)?/y, /<(?:\w{1,20}:)?$/, elementContent],
  [/<\/key>\s{0,80}<(?:string|data|integer)>/y, /<key>$/, elementContent],
  // <meta name="csrf-token" content="hunter2">
  [/["'] content=/y, /name=["']$/, quoted],
  // A part of a multipart form: its headers, an empty line, and its content
  [/"(?:\r?\n[\w-]{1,40}:.{0,200}){0,3}\r?\n\r?\n/y, /form-data; name="$/, upTo(/\r?\n--/g)],
  // PostgreSQL's Key (token, shop_id)=(hunter2, 7) already exists.
  [/(?:"?, "?\w{1,63}){0,8}"?\)=\(/y, /Key \([\w", ]*$/, upTo(/\)(?: already| is | conflicts|\.?$)/gm)],
];

const IN_QUERY = /(?:[?&]|&amp;)(?:[\w[\]]{0,60}\[)?$|^(?:[\w[\]]{0,60}\[)?$/;
const IN_LIST = /[{([](?:[^{}()[\]]*, )?$/;
const LINE_START = /(?:^|\n)([ \t-]*):?$/;

/** Ruby's "undefined method 'password=' for ...", whose closing quote would open a value without an end. */
const NAMES_METHOD = /method [`']$/;
/** A constant, a path or a parser's complaint: `Auth::BadToken: ...`, `//auth:8080`, "Unexpected token: if". */
const NOT_A_KEY = /(?:::|\/|unexpected |connection to )$/i;
/** The parts of an Objective-C method's name end in colons: `-[Shop signIn:password:completion:]`. */
const IN_SELECTOR = /[-+]\[[\w()]+ [\w:]*$/;
/** What follows a colon in a sentence about a secret: "Invalid password: too short". */
const EXPLANATION =
  /(?:is|was|has|must|can|cannot|can't|could|does|not|no|too|the|an?|bad|wrong|expired|invalid|missing|required|failed|denied|expected)(?:\s|[.,]?$)|:\w|[)\]}](?!\w)/iy;

/** How the text gives a value to a name that it mentions, if it does. */
export function assignmentTo(text: string, { start, end, isCookies }: Mention): Assignment | null {
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  if (NAMES_METHOD.test(before)) return null;
  const label = matchAt(LABELS, text, end);
  const separator = label ?? matchAt(ASSIGNS, text, end);
  if (!separator) return adjacent(text, end, before);

  const [whole, keyQuote, operator] = separator;
  const at = end + whole.length;
  const ending = isCookies ? ENDS.cookies : ENDS.word;
  if (keyQuote || operator === '=>') {
    return { at, read: (within) => inStructure(within, at, operator === ':' ? keyQuote : undefined) };
  }
  if (operator === ':') return afterColon(text, at, label ? whole.slice(0, whole.indexOf('value')) : before, ending);
  if (!whole.includes(' ') && IN_QUERY.test(before) && !isCookies) {
    return { at, inQuery: true, read: (within) => inQuery(within, at, start === 0) };
  }
  return { at, read: (within) => loose(within, at, IN_LIST.test(before) ? ENDS.listEntry : ending) };
}

function adjacent(text: string, end: number, before: string): Assignment | null {
  for (const [after, precedes, read] of ADJACENT) {
    const separator = matchAt(after, text, end);
    if (!separator || !precedes.test(before)) continue;
    const at = end + separator[0].length;
    return { at, read: (within) => read(within, at) };
  }
  return null;
}

function afterColon(text: string, at: number, before: string, ending: RegExp): Assignment | null {
  if (NOT_A_KEY.test(before) || IN_SELECTOR.test(before)) return null;
  const indent = LINE_START.exec(before)?.[1]?.length;
  const mayBeProse = indent === undefined || !before.includes('\n');
  if (mayBeProse && matchAt(EXPLANATION, text, at)) return null;
  if (indent === undefined) return { at, read: (within) => loose(within, at, ending) };
  return { at, read: (within) => quoted(within, at) ?? block(within, at, indent) };
}

/** In JSON, the mask of a number or a map needs quotes. */
function inStructure(text: string, at: number, quote: string | undefined): Value | null {
  const value = datum(text, at);
  return value?.start === at ? { ...value, quote } : value;
}

/** A query's values have no quotes, but a text that merely starts with `name=` may be anything. */
function inQuery(text: string, at: number, startsText: boolean): Value {
  const value = startsText ? quoted(text, at) : null;
  return value && /^["'](?:\s|,\s|$)/.test(text.slice(value.end, value.end + 3))
    ? value
    : bare(text, at, ENDS.parameter);
}

/** A value that may or may not have quotes or brackets. */
function loose(text: string, at: number, ending: RegExp): Value {
  const value = quoted(text, at) ?? bracketed(text, at);
  if (!value) return bare(text, at, ending);
  // In `(hunter)2` the brackets are part of the password.
  const goesOn = value.compound && /\w/.test(text.charAt(value.end));
  return goesOn ? { start: at, end: bare(text, value.end, ending).end } : value;
}
