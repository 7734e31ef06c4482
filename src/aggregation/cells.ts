import sql, { type Sql } from 'sql-template-tag';
import type { Buckets } from './buckets';

/** How many occurrences in one bucket have one value of one field. */
export interface Cell {
  /** Null counts every occurrence. */
  field: string | null;
  /** Null counts the values that are known not to be among the commonest. */
  value: string | null;
  bucket: number;
  count: number;
}

/** The bucket of a time. A client's fast clock can put it past the last, which then takes it. */
export function bucketOf(time: Sql, { start, width, count }: Buckets): Sql {
  const bounds = Array.from({ length: count - 1 }, (_, index) => new Date(start + (index + 1) * width));
  return sql`width_bucket(${time}, ${bounds}::timestamptz[])`;
}
