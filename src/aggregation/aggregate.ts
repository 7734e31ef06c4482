import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { isNarrowed, selected, type Selection } from '@/src/occurrences/selection';
import { allOf } from '@/src/search/conditions';
import { HOUR } from '@/src/search/time';
import { bucketsFor, type Buckets } from './buckets';
import type { Cell } from './cells';
import type { Aggregate } from './result';
import { counting, scanAllValues, scanCommonestValues } from './scan';
import { summarise } from './summary';
import { findSheet, NO_TALLIES, readTallies } from './tallies/read';

/** Counts the selected occurrences over time, in all and by the values of each field. Every way to the counts is exact. */
export function aggregate(selection: Selection, names: string[]): Promise<Aggregate> {
  return counting(async (query) => {
    const buckets = await chooseBuckets(query, selection);
    return summarise(await countCells(query, selection, [...new Set(names)], buckets), names, buckets);
  });
}

async function countCells(query: Query, selection: Selection, names: string[], buckets: Buckets): Promise<Cell[]> {
  const where = selected(selection);
  const sheet = await findSheet(query, selection, names);
  // A field that is tallied has few values, which is worth knowing even where the tallies cannot be used.
  const few = names.filter((name) => sheet?.fields.has(name));
  const tallied = sheet && !isNarrowed(selection) ? await readTallies(query, sheet, selection, buckets) : NO_TALLIES;

  let cells = tallied.cells;
  for (const part of tallied.untallied)
    cells = cells.concat(await scanAllValues(query, sql`${where} AND ${part}`, few, buckets));
  const totals = cells.filter(({ field }) => field === null);
  for (const name of names.filter((each) => !few.includes(each))) {
    cells = cells.concat(await scanCommonestValues(query, where, name, buckets, totals));
  }
  return cells;
}

/** An open start is the first occurrence; an open end is now, so that a chart shows when a bug has stopped. */
async function chooseBuckets(query: Query, { projectId, bugNumber, since, until }: Selection): Promise<Buckets> {
  const [seen] = await query<{ first: Date | null }>(sql`
    SELECT min(first_seen) AS first FROM bugs
    WHERE ${allOf([sql`project_id = ${projectId}`, bugNumber !== undefined && sql`number = ${bugNumber}`])}`);
  const end = until?.getTime() ?? Date.now();
  return bucketsFor(since?.getTime() ?? Math.min(seen?.first?.getTime() ?? end, end - HOUR), end);
}
