import pg from 'pg';
import sql, { join, raw, type Sql } from 'sql-template-tag';
import { z } from 'zod';
import { Refusal } from '@/src/http/refusal';
import { query } from './query';
import { sift } from './sift';

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 200;

export interface Paging {
  limit?: number;
  cursor?: string | null;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
  previousCursor: string | null;
}

export interface Listing {
  columns: Sql;
  from: Sql;
  where: Sql;
  /** What the rows are ordered by. Never NULL, and unique when taken together. */
  keys: Sql[];
  descending: boolean;
  /** Whether `where` may pass over most of a large table. */
  sifts?: boolean;
}

const cursorSchema = z.object({ backward: z.boolean(), position: z.array(z.string()) });
type Cursor = z.infer<typeof cursorSchema>;

/** Reads a page by seeking to where the last one ended, so the last page costs what the first does. */
export async function readPage<Item extends object>(
  { columns, from, where, keys, descending, sifts }: Listing,
  { limit = DEFAULT_PAGE_SIZE, cursor: encoded }: Paging,
): Promise<Page<Item>> {
  const cursor = encoded ? decode(encoded, keys.length) : null;
  const backward = cursor?.backward ?? false;
  const falling = descending !== backward;
  const rows = await (sifts ? sift : query)<Item & { position: string[] }>(sql`
    SELECT ${columns}, ARRAY[${join(keys.map((key) => sql`(${key})::text`))}] AS position FROM ${from}
    WHERE ${where} AND ${cursor ? sql`(${join(keys)}) ${raw(falling ? '<' : '>')} (${join(cursor.position)})` : sql`true`}
    ${inOrder(keys, falling)} LIMIT ${limit + 1}`).catch((error: unknown) => {
    // SQLSTATE class 22: a position of the wrong type, as from a list in another order.
    throw cursor && error instanceof pg.DatabaseError && error.code?.startsWith('22') ? badCursor() : error;
  });

  const hasMore = rows.length > limit;
  const shown = rows.slice(0, limit);
  if (backward) shown.reverse();
  const [first, last] = [shown.at(0), shown.at(-1)];
  return {
    items: shown.map(({ position: _, ...item }) => item as Item),
    nextCursor: last && (backward || hasMore) ? encode({ backward: false, position: last.position }) : null,
    previousCursor:
      first && (backward ? hasMore : cursor) ? encode({ backward: true, position: first.position }) : null,
  };
}

export function inOrder(keys: Sql[], descending: boolean): Sql {
  return sql`ORDER BY ${join(keys.map((key) => sql`${key} ${raw(descending ? 'DESC' : 'ASC')}`))}`;
}

function encode(cursor: Cursor): string {
  return Buffer.from(JSON.stringify(cursor)).toString('base64url');
}

function decode(encoded: string, length: number): Cursor {
  try {
    const cursor = cursorSchema.parse(JSON.parse(Buffer.from(encoded, 'base64url').toString()));
    if (cursor.position.length === length) return cursor;
  } catch {
    // Refused below, like a cursor of the wrong length.
  }
  throw badCursor();
}

export function badCursor(): Refusal {
  return new Refusal(422, 'invalid_cursor', 'The cursor does not come from this list in this order.', {
    fields: ['cursor'],
  });
}
