import sql, { join } from 'sql-template-tag';
import { selected, type Selection } from '@/src/occurrences/selection';
import { combined, counting } from './scan';

export const TOP_COMBINATIONS = 20;

export interface Combinations {
  total: number;
  /** The commonest first. `values` follow the order of the fields, with null for one that is missing. */
  combinations: { values: (string | null)[]; count: number }[];
  other: number;
}

/** Counts how often the fields' values occur together. Tallies know each field alone, so this always scans. */
export function combine(selection: Selection, names: string[]): Promise<Combinations> {
  const { table, keys } = combined(selected(selection), names);
  return counting(async (query) => {
    const rows = await query<{ values: (string | null)[]; count: number; total: number }>(sql`
      WITH counted AS (SELECT * FROM ${table})
      SELECT ARRAY[${join(keys)}] AS values, count, (SELECT sum(count)::bigint FROM counted) AS total
      FROM (SELECT * FROM counted ORDER BY count DESC, ${join(keys)} LIMIT ${TOP_COMBINATIONS}) AS commonest`);
    const total = rows[0]?.total ?? 0;
    return {
      total,
      combinations: rows.map(({ values, count }) => ({ values, count })),
      other: rows.reduce((rest, { count }) => rest - count, total),
    };
  });
}
