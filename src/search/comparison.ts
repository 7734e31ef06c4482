import sql, { join, raw, type Sql } from 'sql-template-tag';
import { convert } from '@/src/fields/convert';
import type { Field, FieldType } from '@/src/fields/field';
import { shortenLeaf } from '@/src/fields/user-data';
import { SearchError, type Term } from './syntax';
import { isAge, lengthOf, parseTime } from './time';

/** What a term is compared with: a typed column, or a stored field read as text. */
export type Operand =
  | { column: Sql; type: 'integer' | 'datetime' }
  | { text: Sql; type: FieldType; isLeaf?: boolean; values?: Field['values'] };

const NUMBER = /^-?\d{1,100}(\.\d{1,100})?([eE][+-]?\d{1,3})?$/;
const VERSION = /^v?\d{1,20}(\.\d{1,20})*$/;

/** The condition that a term puts on one value, before any negation. The field's type decides how they compare. */
export function compare(operand: Operand, term: Term): Sql {
  const value = 'column' in operand ? operand.column : operand.text;
  if ('text' in operand && operand.isLeaf && isUnconverted(operand.type, term)) return matchText(value, term, true);
  switch (operand.type) {
    case 'integer':
    case 'float':
      return compareNumbers('column' in operand ? value : asNumber(value), term);
    case 'date':
    case 'datetime':
      return compareTimes('column' in operand ? value : asIsoTime(value), term);
    case 'enum':
      return term.operator === '=' ? matchText(value, term, true) : compareRanks(value, operand.values ?? [], term);
    case 'email':
      return compare({ text: value, type: 'text' }, { ...term, value: term.value.toLowerCase() });
    case 'boolean':
      if (term.operator !== '=') throw new SearchError('notComparable', term, term.field ?? '');
      if (!/^(true|false)$/i.test(term.value)) throw new SearchError('booleanExpected', term, term.value);
      return sql`${value} = ${term.value.toLowerCase()}`;
    default:
      if (term.operator === '=') return matchText(value, term, operand.isLeaf);
      return compareUntyped(value, term, operand.type === 'any');
  }
}

/** A LIKE pattern for text that contains the term. */
export function containing(term: Term): string {
  return `%${likePattern(term)}%`;
}

/** Whether text fits a pattern in any case, be its accents letters of their own or combining marks. */
export function isLike(text: Sql, pattern: string): Sql {
  const spellings = new Set([pattern, pattern.normalize('NFC'), pattern.normalize('NFD')]);
  return sql`(${join(
    [...spellings].map((spelling) => sql`${text} ILIKE ${spelling}`),
    ' OR ',
  )})`;
}

function likePattern({ value, quoted }: Term): string {
  const literal = value.replace(/[\\%_]/g, '\\$&');
  return quoted ? literal : literal.replaceAll('*', '%');
}

function matchText(text: Sql, term: Term, isLeaf = false): Sql {
  const only = onlyMatch(term, isLeaf);
  return only === undefined ? isLike(text, likePattern(term)) : sql`${text} = ${only}`;
}

/** The one stored text that a term matches, unless it is a pattern or a comparison. */
export function onlyMatch({ operator, value, quoted }: Term, isLeaf: boolean): string | undefined {
  if (operator !== '=' || (!quoted && value.includes('*'))) return undefined;
  return isLeaf ? shortenLeaf(value) : value;
}

/** Text is ordered as what the term looks like: a version, a number, or text. */
function compareUntyped(text: Sql, term: Term, numbersFirst: boolean): Sql {
  const [isNumber, isVersion] = [NUMBER.test(term.value), VERSION.test(term.value)];
  // 17.9 may be either, so the stored value decides: 17.10 is a number, and 17.10.1 a version.
  if (isNumber && isVersion && numbersFirst) {
    return sql`coalesce(${compareNumbers(asNumber(text), term)}, ${text} ~ '^v?\\d+\\.\\d' AND ${compareVersions(text, term)})`;
  }
  if (isVersion) return compareVersions(text, term);
  return isNumber ? compareNumbers(asNumber(text), term) : sql`${text} ${raw(term.operator)} ${term.value}`;
}

/** A path matches by its last parts too, so that `invoice.rb` finds `app/models/invoice.rb`. */
export function matchPath(path: Sql, term: Term): Sql {
  return sql`(${matchText(path, term)} OR ${path} ILIKE ${`%/${likePattern(term)}`})`;
}

/** A declared field keeps a value that is not of its type, which must be found by its text. */
function isUnconverted(type: FieldType, { operator, value, quoted }: Term): boolean {
  if (operator !== '=' || type === 'any' || type === 'map') return false;
  if (type === 'date' || type === 'datetime') return !parseTime(value) || (quoted && isAge(value));
  return convert({ type }, value) === undefined;
}

/** In this form times compare as text does. */
function asIsoTime(text: Sql): Sql {
  return sql`(CASE
    WHEN ${text} ~ '^\\d{4}-\\d\\d-\\d\\d$' THEN ${text} || 'T00:00:00.000Z'
    WHEN ${text} ~ '^\\d{4}-\\d\\d-\\d\\dT[\\d:.]{12}Z$' THEN ${text}
  END) COLLATE "C"`;
}

function compareRanks(text: Sql, values: NonNullable<Field['values']>, term: Term): Sql {
  const rank = values.indexOf(term.value) + 1;
  if (rank === 0) throw new SearchError('choiceExpected', term, values.join(', '));
  return sql`array_position(${values}::text[], ${text}) ${raw(term.operator)} ${rank}`;
}

function asNumber(text: Sql): Sql {
  return sql`CASE WHEN ${text} ~ '^-?\\d+(\\.\\d+)?$' THEN (${text})::numeric END`;
}

function compareNumbers(number: Sql, term: Term): Sql {
  if (!NUMBER.test(term.value)) throw new SearchError('numberExpected', term, term.value);
  return sql`${number} ${raw(term.operator)} ${term.value}::numeric`;
}

/** Part by part, so that 17.10 comes after 17.9, and without closing zeros, so that 17.0 is 17. */
function compareVersions(text: Sql, { operator, value }: Term): Sql {
  const parts = (version: Sql): Sql =>
    sql`string_to_array(substring(${version} FROM '\\d+(?:(?:\\.\\d+)*\\.0*[1-9]\\d*)?'), '.')::numeric[]`;
  return sql`${parts(text)} ${raw(operator)} ${parts(sql`${value}::text`)}`;
}

function compareTimes(time: Sql, term: Term): Sql {
  const start = parseTime(term.value);
  if (!start) throw new SearchError('timeExpected', term, term.value);
  // More than 7d ago is before that moment. A bare age means within it.
  if (isAge(term.value)) return sql`${time} ${raw(term.operator.startsWith('>') ? '<' : '>=')} ${start.toISOString()}`;
  const end = new Date(start.getTime() + lengthOf(term.value));
  const [from, to] = [start.toISOString(), end.toISOString()];
  return {
    '=': sql`(${time} >= ${from} AND ${time} < ${to})`,
    '>': sql`${time} >= ${to}`,
    '>=': sql`${time} >= ${from}`,
    '<': sql`${time} < ${from}`,
    '<=': sql`${time} < ${to}`,
  }[term.operator];
}
