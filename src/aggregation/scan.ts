import pLimit from 'p-limit';
import sql, { empty, join, raw, type Sql } from 'sql-template-tag';
import { processWide } from '@/src/config/process-wide';
import { inSnapshot, type Query } from '@/src/db/query';
import { fieldText, isBugColumn, JOIN_BUG } from '@/src/search/field-sql';
import type { Buckets } from './buckets';
import { bucketOf, type Cell } from './cells';
import { TOP_VALUES } from './result';

/** Further ones wait, so that readers never hold all the connections that intake needs. */
export const MAX_COUNTS_AT_ONCE = 4;

const inTurn = processWide('counting', () => pLimit(MAX_COUNTS_AT_ONCE));

/** Runs the statements of one count in a snapshot, with settings that suit reading a million rows. */
export function counting<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
  return inTurn()(inSnapshot<Result>, async (query) => {
    await query(sql`SELECT set_config('work_mem', '48MB', true), set_config('parallel_tuple_cost', '0.002', true)`);
    return work(query);
  });
}

/** A table `combined` of how often the fields' values occur together, as `count`, `key0`, `key1` and so on. */
export function combined(where: Sql, names: string[], ...further: Sql[]): { table: Sql; keys: Sql[] } {
  const expressions = [...names.map(valueOf), ...further];
  const keys = expressions.map((_, index) => raw(`key${index}`));
  // PostgreSQL expects a value out of jsonb to differ in every row, and so would not group in parallel.
  // It has no such opinion of a union, though the second half be empty.
  const table = sql`(
    SELECT count(*), ${join(keys)} FROM (
      SELECT ${join(expressions)} FROM ${occurrencesFor(names)} WHERE ${where}
      UNION ALL SELECT ${join(keys.map(() => raw('NULL')))} WHERE false
    ) AS scanned (${join(keys)})
    GROUP BY ${join(keys)}
  ) AS combined`;
  return { table, keys };
}

/** Counts the total, and every value of fields that have few, in one pass. */
export async function scanAllValues(query: Query, where: Sql, names: string[], buckets: Buckets): Promise<Cell[]> {
  const { table, keys } = combined(where, names, bucketOf(sql`o.occurred_at`, buckets));
  const bucket = keys.pop();
  return query<Cell>(sql`
    SELECT field, value, ${bucket} AS bucket, sum(count)::bigint AS count
    FROM ${table}, unnest(${[null, ...names]}::text[], ARRAY[${join([sql`NULL::text`, ...keys])}]) AS apart (field, value)
    WHERE field IS NULL OR value IS NOT NULL GROUP BY 1, 2, 3`);
}

/** Counts the commonest values of a field that may have any number, in one pass. `totals` give the rest. */
export async function scanCommonestValues(
  query: Query,
  where: Sql,
  field: string,
  buckets: Buckets,
  totals: Cell[],
): Promise<Cell[]> {
  // Sorting is shared among workers and holds one value's times at a time. A hash table would hold them all.
  // The order stands outside the grouping, or PostgreSQL would carry the whole of `fields` through that sort.
  await query(sql`SET LOCAL enable_hashagg = off`);
  const counted = await query<Omit<Cell, 'field'>>(sql`
    SELECT value, ${bucketOf(sql`time`, buckets)} AS bucket, count(*) FROM (
      SELECT * FROM (
        SELECT value, count(*), array_agg(occurred_at) AS times FROM (
          SELECT ${valueOf(field)} AS value, o.occurred_at FROM ${occurrencesFor([field])} WHERE ${where}
        ) AS scanned GROUP BY value
      ) AS grouped
      ORDER BY value IS NULL DESC, count DESC, value LIMIT ${TOP_VALUES + 1}
    ) AS commonest, unnest(times) AS time
    GROUP BY 1, 2`);
  await query(sql`SET LOCAL enable_hashagg = on`);

  const rest = new Map<number, number>();
  for (const { bucket, count } of totals) rest.set(bucket, (rest.get(bucket) ?? 0) + count);
  for (const { bucket, count } of counted) rest.set(bucket, (rest.get(bucket) ?? 0) - count);
  return [
    ...counted.filter(({ value }) => value !== null).map((cell) => ({ field, ...cell })),
    ...[...rest].map(([bucket, count]) => ({ field, value: null, bucket, count })),
  ];
}

function occurrencesFor(names: string[]): Sql {
  return sql`occurrences o ${names.some(isBugColumn) ? JOIN_BUG : empty}`;
}

/** By bytes, which is quick, and the same order in every database. */
function valueOf(name: string): Sql {
  return sql`${fieldText(name)} COLLATE "C"`;
}
