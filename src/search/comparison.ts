import sql, { raw, type Sql } from 'sql-template-tag';
import type { FieldType } from '@/src/fields/field';
import { shortenLeaf } from '@/src/fields/user-data';
import { SearchError, type Term } from './syntax';
import { DAY, parseTime } from './time';

/** What a term is compared with: a typed column, or a stored field read as text. */
export type Operand = { column: Sql; type: 'integer' | 'datetime' } | { text: Sql; type: FieldType; isLeaf?: boolean };

const NUMBER = /^-?\d{1,100}(\.\d{1,100})?([eE][+-]?\d{1,3})?$/;
const VERSION = /^\d{1,20}(\.\d{1,20})*$/;
const WHOLE_DAY = /^\d{4}-\d\d-\d\d$/;

/** The condition that a term puts on one value, before any negation. The field's type decides how they compare. */
export function compare(operand: Operand, term: Term): Sql {
  const value = 'column' in operand ? operand.column : operand.text;
  switch (operand.type) {
    case 'integer':
    case 'float':
      return compareNumbers('column' in operand ? value : asNumber(value), term);
    case 'datetime':
      return compareTimes(value, term);
    case 'boolean':
      if (term.operator !== '=') throw new SearchError('notComparable', term, term.field ?? '');
      if (!/^(true|false)$/i.test(term.value)) throw new SearchError('booleanExpected', term, term.value);
      return sql`${value} = ${term.value.toLowerCase()}`;
    default:
      if (term.operator === '=') return matchText(value, term, operand.isLeaf);
      if (operand.type === 'any' && NUMBER.test(term.value)) return compareNumbers(asNumber(value), term);
      return VERSION.test(term.value)
        ? compareVersions(value, term)
        : sql`${value} ${raw(term.operator)} ${term.value}`;
  }
}

/** A LIKE pattern for text that contains the term. */
export function containing(term: Term): string {
  return `%${likePattern(term)}%`;
}

function likePattern({ value, quoted }: Term): string {
  const literal = value.replace(/[\\%_]/g, '\\$&');
  return quoted ? literal : literal.replaceAll('*', '%');
}

function matchText(text: Sql, term: Term, isLeaf = false): Sql {
  if (!term.quoted && term.value.includes('*')) return sql`${text} ILIKE ${likePattern(term)}`;
  return sql`${text} = ${isLeaf ? shortenLeaf(term.value) : term.value}`;
}

function asNumber(text: Sql): Sql {
  return sql`CASE WHEN ${text} ~ '^-?\\d+(\\.\\d+)?$' THEN (${text})::numeric END`;
}

function compareNumbers(number: Sql, term: Term): Sql {
  if (!NUMBER.test(term.value)) throw new SearchError('numberExpected', term, term.value);
  return sql`${number} ${raw(term.operator)} ${term.value}::numeric`;
}

/** Part by part, so that 17.10 comes after 17.9. */
function compareVersions(text: Sql, { operator, value }: Term): Sql {
  const parts = sql`string_to_array(substring(${text} FROM '\\d+(?:\\.\\d+)*'), '.')::numeric[]`;
  return sql`${parts} ${raw(operator)} ${value.split('.')}::numeric[]`;
}

function compareTimes(time: Sql, term: Term): Sql {
  const start = parseTime(term.value);
  if (!start) throw new SearchError('timeExpected', term, term.value);
  // A date stands for the whole of its day.
  const end = new Date(start.getTime() + (WHOLE_DAY.test(term.value) ? DAY : 1));
  const [from, to] = [start.toISOString(), end.toISOString()];
  return {
    '=': sql`(${time} >= ${from} AND ${time} < ${to})`,
    '>': sql`${time} >= ${to}`,
    '>=': sql`${time} >= ${from}`,
    '<': sql`${time} < ${from}`,
    '<=': sql`${time} < ${to}`,
  }[term.operator];
}
