import type { Catalog } from '@/src/fields/catalog';
import { isKnownName, parseSearch, SearchError, type SearchProblem, type Term } from './syntax';
import { isAge } from './time';

/** A value of a field; null stands for the occurrences that lack the field. */
export interface Narrowing {
  field: string;
  value: string | null;
  negated?: boolean;
}

const PLAIN_NAME = /^[\p{L}_][^\s:"]*$/u;
const PLAIN_VALUE = /^(?![<>:]|\/\/)[^\s"*]+$/;

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

export function writeName(field: string): string {
  return PLAIN_NAME.test(field) && isKnownName(field) ? field : quote(field);
}

/** A bare `7d` would be read as an age in a field of dates. */
export function writeValue(value: string): string {
  return PLAIN_VALUE.test(value) && !isAge(value) ? value : quote(value);
}

/** The term that matches exactly this value. */
export function writeTerm({ field, value, negated = false }: Narrowing): string {
  if (value === null) return `${negated ? '' : '-'}has:${writeValue(field)}`;
  const exact = isShortRevision(field, value) ? quote(value) : writeValue(value);
  return `${negated ? '-' : ''}${writeName(field)}:${exact}`;
}

/** Pages show the start of a commit's hash, so that must find the commit unless it is quoted. */
export function isShortRevision(field: string, value: string): boolean {
  return field === 'revision' && /^[\da-f]{7,39}$/i.test(value);
}

/** The terms of a search, or none while it does not parse. */
export function termsOf(search: string, catalog?: Catalog): Term[] {
  try {
    return parseSearch(search, catalog);
  } catch (error) {
    if (error instanceof SearchError) return [];
    throw error;
  }
}

/** Adds narrowings to a search. Each replaces its own opposite, and is not added twice. */
export function narrow(search: string, ...narrowings: Narrowing[]): string {
  const replaced = narrowings.flatMap((each) => [true, false].map((negated) => writeTerm({ ...each, negated })));
  const kept = termsOf(search)
    .map((term) => spell(search, term))
    .filter((term) => !replaced.includes(term));
  return [...kept, ...narrowings.map(writeTerm)].join(' ');
}

/** The search with only those of its terms that pass. */
export function keepTerms(search: string, passes: (term: Term) => boolean): string {
  return termsOf(search)
    .filter(passes)
    .map((term) => spell(search, term))
    .join(' ');
}

export function withoutTerm(search: string, { start }: Term): string {
  return keepTerms(search, (term) => term.start !== start);
}

export function withTermNegated(search: string, { start }: Term): string {
  return termsOf(search)
    .map((term) => (term.start === start ? opposite(spell(search, term), term) : spell(search, term)))
    .join(' ');
}

/** For the faults that pasted text causes: the search with the place taken as text. */
export function withFaultAsText(search: string, { fault, span: { start, end } }: SearchProblem): string | null {
  if (fault === 'tooManyTerms') return quote(search.trim());
  if (fault !== 'unknownField') return null;
  const afterMinus = search[start] === '-' ? start + 1 : start;
  return search.slice(0, afterMinus) + quote(search.slice(afterMinus, end)) + search.slice(end);
}

/** A term as it was typed, but in quotation marks if it was text only because of its neighbours. */
function spell(search: string, { field, value, negated, start, end }: Term): string {
  const typed = search.slice(start, end);
  return field === null && termsOf(typed)[0]?.field !== null ? `${negated ? '-' : ''}${quote(value)}` : typed;
}

function opposite(spelled: string, { negated, value }: Term): string {
  if (negated) return spelled.slice(1);
  // `-404` is a number.
  return termsOf(`-${spelled}`)[0]?.negated ? `-${spelled}` : `-${quote(value)}`;
}
