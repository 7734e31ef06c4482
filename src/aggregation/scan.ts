import sql, { empty, join, raw, type Sql } from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { fieldText, isBugColumn, JOIN_BUG } from '@/src/search/field-sql';
import type { Buckets } from './buckets';
import { bucketOf, type Cell } from './cells';
import { TOP_VALUES } from './result';

/** A field to count. One with many values comes with its commonest, and the rest are counted as one. */
export interface ScannedField {
  name: string;
  commonest?: string[];
}

/** Gives the statements of one transaction room to group a million values in memory. */
export async function prepareToScan(query: Query): Promise<void> {
  await query(sql`SET LOCAL work_mem = '96MB'`);
}

export function occurrencesFor(names: string[]): Sql {
  return sql`occurrences o ${names.some(isBugColumn) ? JOIN_BUG : empty}`;
}

/** By bytes, which is quick, and the same order in every database. */
export function valueOf(name: string): Sql {
  return sql`${fieldText(name)} COLLATE "C"`;
}

export async function commonestValues(query: Query, where: Sql, name: string): Promise<string[]> {
  const rows = await query<{ value: string | null }>(sql`
    SELECT ${valueOf(name)} AS value FROM ${occurrencesFor([name])} WHERE ${where}
    GROUP BY 1 ORDER BY count(*) DESC, 1 LIMIT ${TOP_VALUES + 1}`);
  return rows.flatMap(({ value }) => value ?? []).slice(0, TOP_VALUES);
}

/** A table `combined` of how often the expressions' values occur together, as `count`, `key0`, `key1` and so on. */
export function combined(expressions: Sql[], from: Sql, where: Sql): { table: Sql; keys: Sql[] } {
  const keys = expressions.map((_, index) => raw(`key${index}`));
  // PostgreSQL expects a value out of jsonb to differ in every row, and so would not group in parallel.
  // It has no such opinion of a union, though the second half be empty.
  const table = sql`(
    SELECT count(*), ${join(keys)} FROM (
      SELECT ${join(expressions)} FROM ${from} WHERE ${where}
      UNION ALL SELECT ${join(keys.map(() => raw('NULL')))} WHERE false
    ) AS scanned (${join(keys)})
    GROUP BY ${join(keys)}
  ) AS combined`;
  return { table, keys };
}

/** Counts all the fields, and the total, in one pass over the occurrences. */
export async function scanCells(query: Query, where: Sql, fields: ScannedField[], buckets: Buckets): Promise<Cell[]> {
  const from = occurrencesFor(fields.map(({ name }) => name));
  const { table, keys } = combined([bucketOf(sql`o.occurred_at`, buckets), ...fields.map(groupingValue)], from, where);
  // The bucket is never NULL, so in the first position it counts every occurrence.
  const rows = await query<{ position: number; value: string; bucket: number; count: number }>(sql`
    SELECT position, value, key0 AS bucket, sum(count)::bigint AS count
    FROM ${table}, unnest(ARRAY[${join(keys.map((key) => sql`${key}::text`))}]) WITH ORDINALITY AS apart (value, position)
    WHERE value IS NOT NULL GROUP BY 1, 2, 3`);
  return rows.map(({ position, value, bucket, count }) => {
    const field = fields[position - 2];
    if (!field) return { field: null, value: null, bucket, count };
    return {
      field: field.name,
      value: field.commonest ? (field.commonest[Number(value) - 1] ?? null) : value,
      bucket,
      count,
    };
  });
}

/** The value itself; or its place among the commonest from 1, and 0 for any other. NULL where it is missing. */
function groupingValue({ name, commonest }: ScannedField): Sql {
  if (!commonest) return valueOf(name);
  // `array_position` finds NULL too, which spares reading the value a second time.
  return sql`nullif(coalesce(array_position(${[...commonest, null]}::text[], ${valueOf(name)}), 0), ${commonest.length + 1})`;
}
