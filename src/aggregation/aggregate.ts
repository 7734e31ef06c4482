import sql from 'sql-template-tag';
import { inSnapshot, type Query } from '@/src/db/query';
import { isNarrowed, selected, type Selection } from '@/src/occurrences/selection';
import { allOf } from '@/src/search/conditions';
import { HOUR } from '@/src/search/time';
import { bucketsFor, type Buckets } from './buckets';
import type { Cell } from './cells';
import type { Aggregate } from './result';
import { commonestValues, prepareToScan, scanCells, type ScannedField } from './scan';
import { summarise } from './summary';
import { findSheet, readTallies } from './tallies/read';

/** Counts the selected occurrences over time, in all and by the values of each field. Every way to the counts is exact. */
export function aggregate(selection: Selection, names: string[]): Promise<Aggregate> {
  return inSnapshot(async (query) => {
    await prepareToScan(query);
    const buckets = await chooseBuckets(query, selection);
    return summarise(await countCells(query, selection, [...new Set(names)], buckets), names, buckets);
  });
}

async function countCells(query: Query, selection: Selection, names: string[], buckets: Buckets): Promise<Cell[]> {
  const where = selected(selection);
  const sheet = await findSheet(query, selection, names);
  // A field that is tallied has few values, which is worth knowing even where the tallies cannot be used.
  const few = names.filter((name) => sheet?.fields.has(name)).map((name) => ({ name }));
  const many: ScannedField[] = [];
  for (const name of names) {
    if (!sheet?.fields.has(name)) many.push({ name, commonest: await commonestValues(query, where, name) });
  }
  if (!sheet || isNarrowed(selection)) return scanCells(query, where, [...few, ...many], buckets);

  const { cells, untallied } = await readTallies(query, sheet, selection, buckets);
  const parts = [cells];
  for (const part of untallied) parts.push(await scanCells(query, sql`${where} AND ${part}`, few, buckets));
  if (many.length > 0) parts.push((await scanCells(query, where, many, buckets)).filter(({ field }) => field !== null));
  return parts.flat();
}

/** An open start is the first occurrence; an open end is now, so that a chart shows when a bug has stopped. */
async function chooseBuckets(query: Query, { projectId, bugNumber, since, until }: Selection): Promise<Buckets> {
  const [seen] = await query<{ first: Date | null }>(sql`
    SELECT min(first_seen) AS first FROM bugs
    WHERE ${allOf([sql`project_id = ${projectId}`, bugNumber !== undefined && sql`number = ${bugNumber}`])}`);
  const end = until?.getTime() ?? Date.now();
  return bucketsFor(since?.getTime() ?? Math.min(seen?.first?.getTime() ?? end, end - HOUR), end);
}
