import sql, { join, type Sql } from 'sql-template-tag';
import type { Account } from '@/src/accounts/account';
import { canonicalAttribute } from '@/src/annotations/value';
import { belongsToBug } from '@/src/bugs/belonging';
import { BUG_STATES } from '@/src/bugs/status';
import type { Catalog } from '@/src/fields/catalog';
import { isUserDataPath } from '@/src/fields/paths';
import { compare, containing, isLike, matchPath, onlyMatch, type Operand } from './comparison';
import { fieldText, IS_SNOOZED, isBugColumn } from './field-sql';
import { isKeyword, readNoteName } from './keywords';
import { isShortRevision } from './narrowing';
import { SearchError, type Term } from './syntax';

export interface SearchContext {
  /** Whether deleted bugs are still stored. */
  isPurging?: boolean;
  catalog: Catalog;
  /** Who `assigned:me` is. */
  account: Pick<Account, 'id'>;
}

/** A search as SQL, sorted by what each condition is about. */
export interface Conditions {
  /** On a bug `b`. */
  bug: Sql[];
  /** On an occurrence `o`. */
  occurrence: Sql[];
  /** Free text, which lists of bugs and of occurrences look for in different places. */
  texts: { pattern: string; negated: boolean }[];
  /** Follows from `occurrence`, and lets tallies rule a bug out unread. */
  required: Requirement[];
}

/** A field that a matching occurrence must have, and its value where only one will do. */
export interface Requirement {
  field: string;
  value?: string;
}

export const NO_CONDITIONS: Conditions = { bug: [], occurrence: [], texts: [], required: [] };

/** What a faulty search stands for, since no part of it can be trusted to narrow as it was meant. */
export const NOTHING_MATCHES: Conditions = { ...NO_CONDITIONS, bug: [sql`false`] };

const CULPRIT_PLACE = sql`concat_ws(':', b.culprit_file, b.culprit_line)`;

const BUG_OPERANDS = new Map<string, Operand>([
  ['bug', { column: sql`b.number`, type: 'integer' }],
  ['count', { column: sql`b.occurrence_count`, type: 'integer' }],
  ['users', { column: sql`b.user_count`, type: 'integer' }],
  ['first_seen', { column: sql`b.first_seen`, type: 'datetime' }],
  ['last_seen', { column: sql`b.last_seen`, type: 'datetime' }],
]);

export function compileTerms(terms: Term[], context: SearchContext): Conditions {
  const conditions: Conditions = { bug: [], occurrence: [], texts: [], required: [] };
  for (const term of terms) {
    if (term.field === null) {
      conditions.texts.push({ pattern: containing(term), negated: term.negated });
    } else {
      const [subject, condition] = compileTerm(term.field, term, context);
      conditions[subject].push(negateIf(term.negated, condition));
      if (!term.negated) conditions.required.push(...requirementOf(term.field, term, context.catalog));
    }
  }
  return conditions;
}

/** A missing value equals nothing, so a negated term keeps it. */
export function negateIf(negated: boolean, condition: Sql): Sql {
  return negated ? sql`(${condition}) IS NOT TRUE` : sql`(${condition})`;
}

export function allOf(conditions: (Sql | false | undefined)[]): Sql {
  const present = conditions.filter((condition) => condition !== false && condition !== undefined);
  return present.length > 0 ? join(present, ' AND ') : sql`true`;
}

export function bugContains(pattern: string): Sql {
  const inComment = sql`EXISTS (SELECT FROM comments c WHERE ${belongsToBug('c')} AND ${isLike(sql`c.body`, pattern)})`;
  return sql`(${isLike(sql`concat_ws(E'\\n', b.class_name, ${CULPRIT_PLACE}, b.culprit_symbol)`, pattern)} OR ${inComment})`;
}

function compileTerm(name: string, term: Term, { catalog, account }: SearchContext): ['bug' | 'occurrence', Sql] {
  const keyword = BUG_OPERANDS.get(name);
  if (keyword) return ['bug', compare(keyword, term)];
  if (isKeyword(name) && term.operator !== '=') throw new SearchError('notComparable', term, name);
  if (name === 'is') return ['bug', hasStatus(term)];
  if (name === 'assigned') return ['bug', isAssigned(term.value.toLowerCase(), account)];
  if (name === 'file') return ['bug', isInFile(term)];
  if (name === 'warning') return ['occurrence', hasWarning(term.value, catalog)];
  if (name === 'has' && term.value === 'warning') return ['occurrence', sql`o.warnings <> '{}'`];

  const fieldName = name === 'has' ? term.value : name;
  const note = readNoteName(fieldName);
  if (note) return [note.on, hasNote(note, name !== 'has' && compare({ text: sql`a.value`, type: 'any' }, term))];
  const operand = operandFor(fieldName, term, catalog);
  const subject = isBugColumn(fieldName) ? 'bug' : 'occurrence';
  if (name === 'has') return [subject, sql`${'text' in operand ? operand.text : operand.column} IS NOT NULL`];
  return [subject, compare(operand, asStored(name, term))];
}

function requirementOf(name: string, term: Term, catalog: Catalog): Requirement[] {
  const field = catalog.find(name === 'has' ? term.value : name);
  if (!field) return [];
  const isText = name !== 'has' && ['string', 'enum', 'any'].includes(field.type);
  return [
    { field: field.name, value: isText ? onlyMatch(asStored(name, term), isUserDataPath(field.name)) : undefined },
  ];
}

function asStored(name: string, term: Term): Term {
  if (name === 'environment') return { ...term, value: term.value.toLowerCase() };
  return !term.quoted && isShortRevision(name, term.value) ? { ...term, value: `${term.value}*` } : term;
}

function operandFor(name: string, term: Term, catalog: Catalog): Operand {
  if (name === 'occurred_at') return { column: sql`o.occurred_at`, type: 'datetime' };
  const field = catalog.find(name);
  if (!field) throw new SearchError('unknownField', term, name);
  if (field.type === 'map') throw new SearchError('notSearchable', term, name);
  return { text: fieldText(field.name), type: field.type, isLeaf: isUserDataPath(field.name), values: field.values };
}

/** A warning names its field as it was called when the report arrived. */
function hasWarning(codeOrField: string, catalog: Catalog): Sql {
  const { name = codeOrField, formerNames = [] } = catalog.find(codeOrField) ?? {};
  return sql`o.warnings && ${[name, ...formerNames]}::text[]`;
}

function hasStatus(term: Term): Sql {
  const status = BUG_STATES.find((each) => each === term.value.toLowerCase());
  if (!status) throw new SearchError('statusExpected', term, BUG_STATES.join(', '));
  return status === 'snoozed' ? IS_SNOOZED : sql`b.status = ${status}`;
}

function isAssigned(whom: string, account: SearchContext['account']): Sql {
  if (whom === 'me') return sql`b.assignee_id = ${account.id}`;
  if (whom === 'none') return sql`b.assignee_id IS NULL`;
  return sql`b.assignee_id = (SELECT id FROM users WHERE email = ${whom})`;
}

function isInFile(term: Term): Sql {
  return matchPath(/:\d+$/.test(term.value) ? CULPRIT_PLACE : sql`b.culprit_file`, term);
}

function hasNote({ on, attribute }: { on: 'bug' | 'occurrence'; attribute: string }, ofValue: Sql | false): Sql {
  const own = on === 'bug' ? belongsToBug('a') : sql`(a.project_id, a.occurrence_id) = (o.project_id, o.id)`;
  return sql`EXISTS (
    SELECT FROM annotations a WHERE ${allOf([own, sql`attribute = ${canonicalAttribute(attribute)} AND NOT removed`, ofValue])})`;
}
