import { parseSearch, SearchError, type Span, type Term } from './syntax';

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
  return PLAIN_NAME.test(field) ? field : quote(field);
}

export function writeValue(value: string): string {
  return PLAIN_VALUE.test(value) ? value : quote(value);
}

/** The term that matches exactly this value. */
export function writeTerm({ field, value, negated = false }: Narrowing): string {
  if (value === null) return `${negated ? '' : '-'}has:${writeValue(field)}`;
  return `${negated ? '-' : ''}${writeName(field)}:${writeValue(value)}`;
}

/** The terms of a search, or none while it does not parse. */
export function termsOf(search: string): Term[] {
  try {
    return parseSearch(search);
  } catch (error) {
    if (error instanceof SearchError) return [];
    throw error;
  }
}

/** Adds narrowings to a search. Each replaces its own opposite, and is not added twice. */
export function narrow(search: string, ...narrowings: Narrowing[]): string {
  const replaced = narrowings.flatMap((each) => [true, false].map((negated) => writeTerm({ ...each, negated })));
  const kept = termsOf(search)
    .map(({ start, end }) => search.slice(start, end))
    .filter((term) => !replaced.includes(term));
  return [...kept, ...narrowings.map(writeTerm)].join(' ');
}

export function withoutTerm(search: string, { start, end }: Span): string {
  return `${search.slice(0, start).trimEnd()} ${search.slice(end).trimStart()}`.trim();
}

export function withTermNegated(search: string, { start, negated }: Term): string {
  return search.slice(0, start) + (negated ? search.slice(start + 1) : `-${search.slice(start)}`);
}
