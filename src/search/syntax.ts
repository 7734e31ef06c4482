export const MAX_SEARCH_LENGTH = 4000;
export const MAX_TERMS = 30;

export type Operator = '=' | '>' | '>=' | '<' | '<=';

/** Where a term stands in the search, counted in UTF-16 units from 0. */
export interface Span {
  start: number;
  end: number;
}

/** One word of a search. An occurrence or a bug must meet every term. */
export interface Term extends Span {
  /** Null for free text. */
  field: string | null;
  operator: Operator;
  value: string;
  /** In a value that was not quoted, `*` stands for any text. */
  quoted: boolean;
  negated: boolean;
}

/** The key of the explanation under `search.errors` in messages/. */
export type SearchFault =
  | 'tooLong'
  | 'tooManyTerms'
  | 'unclosedQuote'
  | 'spaceExpected'
  | 'valueExpected'
  | 'unknownField'
  | 'notSearchable'
  | 'numberExpected'
  | 'timeExpected'
  | 'booleanExpected'
  | 'statusExpected'
  | 'notComparable';

/** A `SearchError` as plain data, for the browser. */
export type SearchProblem = Pick<SearchError, 'fault' | 'span' | 'detail'>;

export class SearchError extends Error {
  constructor(
    readonly fault: SearchFault,
    readonly span: Span,
    readonly detail: string | number = '',
  ) {
    super(fault);
  }
}

// `Shop::Cart`, `https://shop.example` and a pasted `TypeError: x` are text, though each has a colon.
const FIELD_NAME = /([\p{L}_][^\s:"]*):(?!:|\/\/)/uy;
const LOOKS_LIKE_A_CLASS = /^(\w+\.)*\p{Lu}/u;
const OPERATOR = /[<>]=?/y;
const WORD = /\S*/y;
const SPACE = /\s*/y;

/** Splits a search into terms, or throws a `SearchError` that points at the place. */
export function parseSearch(search: string): Term[] {
  if (search.length > MAX_SEARCH_LENGTH) {
    throw new SearchError('tooLong', { start: MAX_SEARCH_LENGTH, end: search.length }, MAX_SEARCH_LENGTH);
  }
  const reader = new Reader(search);
  const terms: Term[] = [];
  for (reader.take(SPACE); !reader.atEnd; reader.take(SPACE)) {
    const term = readTerm(reader);
    if (terms.push(term) > MAX_TERMS) throw new SearchError('tooManyTerms', term, MAX_TERMS);
  }
  return terms;
}

function readTerm(reader: Reader): Term {
  const start = reader.at;
  const negated = reader.take(/-(?=\S)/y) !== null;
  const field = readFieldName(reader);
  const operator = field === null ? '=' : ((reader.take(OPERATOR)?.[0] ?? '=') as Operator);
  const quoted = reader.next === '"';
  const value = quoted ? reader.takeQuoted() : (reader.take(WORD)?.[0] ?? '');
  const span = { start, end: reader.at };
  if (!quoted && value === '') throw new SearchError('valueExpected', span, field ?? '');
  if (!reader.atBoundary) throw new SearchError('spaceExpected', { start: reader.at, end: reader.at + 1 });
  return { field, operator, value, quoted, negated, ...span };
}

function readFieldName(reader: Reader): string | null {
  const start = reader.at;
  if (reader.next === '"') {
    const name = reader.takeQuoted();
    if (reader.take(/:/y)) return name;
  } else {
    const name = reader.take(FIELD_NAME)?.[1];
    if (name !== undefined && !(reader.atBoundary && LOOKS_LIKE_A_CLASS.test(name))) return name;
  }
  reader.at = start;
  return null;
}

class Reader {
  at = 0;

  constructor(private readonly text: string) {}

  get next(): string {
    return this.text.charAt(this.at);
  }

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  get atBoundary(): boolean {
    return this.next.trim() === '';
  }

  take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  takeQuoted(): string {
    const body = this.take(/"((?:[^"\\]|\\[^])*)"/y)?.[1];
    if (body === undefined) throw new SearchError('unclosedQuote', { start: this.at, end: this.text.length });
    return body.replace(/\\(["\\nr])/g, (_escape, character: string) => ESCAPED[character] ?? character);
  }
}

const ESCAPED: Record<string, string> = { n: '\n', r: '\r' };
