import sql, { type Sql } from 'sql-template-tag';
import { readPage, type Listing, type Page, type Paging } from '@/src/db/keyset';
import { query } from '@/src/db/query';
import type { Catalog } from '@/src/fields/catalog';
import type { Scalar } from '@/src/report/values';
import { fieldOrder, fieldText, isBugColumn, JOIN_BUG } from '@/src/search/field-sql';
import { parseSorting, type Sorting } from '@/src/search/sorting';
import { isNarrowed, selected, type Selection } from './selection';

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
  (SELECT name FROM environments WHERE id = b.environment_id) AS environment, o.client, o.class_name AS "className",
  o.message, o.occurred_at AS "occurredAt", o.fields`;

export interface OccurrenceSorting extends Sorting {
  /** The values of an enum, which sort in their declared order. */
  ranking?: readonly Scalar[];
}

/** Undefined for what cannot be sorted by. */
export function readSorting(catalog: Catalog, text: string): OccurrenceSorting | undefined {
  const sorting = parseSorting(text);
  if (sorting.by === 'number') return sorting;
  const field = catalog.find(sorting.by);
  if (!field || field.type === 'map') return undefined;
  return { ...sorting, by: field.name, ranking: field.type === 'enum' ? field.values : undefined };
}

export async function listOccurrences(
  selection: Selection,
  sorting: OccurrenceSorting,
  paging: Paging,
): Promise<Page<OccurrenceRow>> {
  // Ids first, since a sort by a field would otherwise carry a million whole rows.
  const listing = occurrenceListing(selection, sorting);
  const from = isBugColumn(sorting.by) ? listing.from : sql`occurrences o`;
  const page = await readPage<{ id: string }>({ ...listing, columns: sql`o.id`, from }, paging);
  const items = await query<OccurrenceRow>(sql`
    SELECT ${occurrenceColumns} FROM unnest(${page.items.map(({ id }) => id)}::uuid[]) WITH ORDINALITY AS listed (id, place)
    JOIN (${listing.from}) ON (o.project_id, o.id) = (${selection.projectId}, listed.id) ORDER BY place`);
  return { ...page, items };
}

export function occurrenceListing(selection: Selection, sorting: OccurrenceSorting): Listing {
  const identity = selection.bugNumber === undefined ? [sql`o.bug_number`, sql`o.number`] : [sql`o.number`];
  return {
    columns: occurrenceColumns,
    from: sql`occurrences o ${JOIN_BUG}`,
    where: selected(selection),
    keys: sorting.by === 'number' ? identity : [sortKey(sorting), ...identity],
    descending: sorting.descending,
    sifts: isNarrowed(selection),
  };
}

function sortKey({ by, descending, ranking }: OccurrenceSorting): Sql {
  if (by === 'occurred_at') return sql`o.occurred_at`;
  const value = ranking ? sql`to_jsonb(array_position(${ranking}::text[], ${fieldText(by)}))` : fieldOrder(by);
  // In jsonb, null sorts before every scalar and an object after, so missing values come last either way.
  return sql`coalesce(${value}, ${descending ? sql`'null'` : sql`'{}'`})`;
}

export function valueOf(row: OccurrenceRow, field: string): Scalar | null {
  const { client, environment, className, message, occurredAt, fields } = row;
  const core = { client, environment, class_name: className, message, occurred_at: occurredAt.toISOString() };
  return new Map(Object.entries(core)).get(field) ?? fields[field] ?? null;
}
