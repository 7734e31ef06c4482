import sql, { type Sql } from 'sql-template-tag';
import { readPage, type Page, type Paging } from '@/src/db/keyset';
import type { Catalog } from '@/src/fields/catalog';
import type { Scalar } from '@/src/report/values';
import { fieldJson, JOIN_BUG } from '@/src/search/field-sql';
import type { Sorting } from '@/src/search/sorting';
import { selected, type Selection } from './selection';

/** An occurrence without its payload. */
export interface OccurrenceRow {
  id: string;
  bugNumber: number;
  number: number;
  environment: string;
  client: string;
  className: string;
  message: string;
  occurredAt: Date;
  /** Scalar fields by name, and the leaves of user data by path. */
  fields: Record<string, Scalar>;
}

export const NEWEST_FIRST: Sorting = { by: 'occurred_at', descending: true };
export const OLDEST_FIRST: Sorting = { by: 'occurred_at', descending: false };

/** Selects an `OccurrenceRow` from `occurrences o` and `bugs b`. */
export const occurrenceColumns = sql`
  replace(o.id::text, '-', '') AS id, o.bug_number AS "bugNumber", o.number,
  (SELECT name FROM environments WHERE id = b.environment_id) AS environment, o.client, b.class_name AS "className",
  o.message, o.occurred_at AS "occurredAt", o.fields`;

export function isSortable(catalog: Catalog, name: string): boolean {
  return name === 'number' || (catalog.find(name)?.type ?? 'map') !== 'map';
}

export function listOccurrences(selection: Selection, sorting: Sorting, paging: Paging): Promise<Page<OccurrenceRow>> {
  const identity = selection.bugNumber === undefined ? [sql`o.bug_number`, sql`o.number`] : [sql`o.number`];
  return readPage<OccurrenceRow>(
    {
      columns: occurrenceColumns,
      from: sql`occurrences o ${JOIN_BUG}`,
      where: selected(selection),
      keys: sorting.by === 'number' ? identity : [sortKey(sorting), ...identity],
      descending: sorting.descending,
    },
    paging,
  );
}

function sortKey({ by, descending }: Sorting): Sql {
  if (by === 'occurred_at') return sql`o.occurred_at`;
  // In jsonb, null sorts before every scalar and an object after, so missing values come last either way.
  return sql`coalesce(${fieldJson(by)}, ${descending ? sql`'null'` : sql`'{}'`})`;
}

export function valueOf(row: OccurrenceRow, field: string): Scalar | null {
  const { client, environment, className, message, occurredAt, fields } = row;
  const core = { client, environment, class_name: className, message, occurred_at: occurredAt.toISOString() };
  return new Map(Object.entries(core)).get(field) ?? fields[field] ?? null;
}
