import sql, { type Sql } from 'sql-template-tag';
import { findBuiltInField } from '@/src/fields/built-in';

// These expressions expect the occurrence as `o` and, for the fields in BUG_COLUMNS, its bug as `b`.

const OCCURRENCE_COLUMNS = new Map([
  ['client', sql`o.client`],
  ['class_name', sql`o.class_name`],
  ['message', sql`o.message`],
]);

const BUG_COLUMNS = new Map([['environment', sql`(SELECT name FROM environments WHERE id = b.environment_id)`]]);

export const JOIN_BUG = sql`JOIN bugs b ON (b.project_id, b.number) = (o.project_id, o.bug_number)`;

export function isBugColumn(name: string): boolean {
  return BUG_COLUMNS.has(name);
}

/** A field's value as text, or NULL where it is missing. */
export function fieldText(name: string): Sql {
  return columnOf(name) ?? sql`(o.fields ->> ${name}::text)`;
}

/** Text sorts by this much of its start, since the value travels in a cursor, and so in an address. */
const SORTED_CHARACTERS = 256;

/** What a field sorts by. It is jsonb, which sorts numbers as numbers. */
export function fieldOrder(name: string): Sql {
  const mayBeLong = columnOf(name) !== undefined || (findBuiltInField(name)?.maxLength ?? 0) > SORTED_CHARACTERS;
  return mayBeLong ? sql`to_jsonb(left(${fieldText(name)}, ${SORTED_CHARACTERS}))` : fieldValue(name);
}

/** A field's whole value, in the type that it has. */
export function fieldValue(name: string): Sql {
  if (name === 'occurred_at') return sql`o.occurred_at`;
  return columnOf(name) ?? sql`(o.fields -> ${name}::text)`;
}

function columnOf(name: string): Sql | undefined {
  return OCCURRENCE_COLUMNS.get(name) ?? BUG_COLUMNS.get(name);
}

/** Holds for a bug `b` unless it or its environment has been deleted, and it only waits to be purged. */
export const IS_KEPT_BUG = sql`(
  b.deleted_at IS NULL AND b.environment_id NOT IN (SELECT id FROM environments WHERE deleted_at IS NOT NULL))`;

/** Holds for a bug `b` that has a page of its own: it is neither deleted nor merged into another. */
export const IS_LIVE_BUG = sql`(b.merged_into IS NULL AND ${IS_KEPT_BUG})`;

/** Holds for a row of `projects` that has bugs which are not kept. */
export const IS_PURGING = sql`(
  EXISTS (SELECT FROM environments WHERE project_id = projects.id AND deleted_at IS NOT NULL)
  OR EXISTS (SELECT FROM bugs WHERE project_id = projects.id AND deleted_at IS NOT NULL))`;

export const IS_SNOOZED = sql`(b.snooze_until IS NOT NULL OR b.snooze_occurrences IS NOT NULL)`;

/** `codeVersionOf` for a row of `occurrences`. */
export const CODE_VERSION = sql`coalesce(fields ->> 'revision', fields ->> 'release')`;
