import sql, { join, type Sql } from 'sql-template-tag';
import type { Buckets } from '@/src/aggregation/buckets';
import { bucketOf, type Cell } from '@/src/aggregation/cells';
import type { Query } from '@/src/db/query';
import { allOf } from '@/src/search/conditions';
import type { TimeRange } from '@/src/search/time';
import { cover, type Stretch } from './grains';
import { talliedValues, TOTAL_CODE, type LegendData } from './legend';
import { lastInSheet, legendOf, ofSheet, placeInSheet, type SheetKey } from './sheet';

/** A sheet further behind than this, as while it is made anew, says too little about its fields. */
const MAX_UNTALLIED = 20_000;

export interface Sheet extends SheetKey {
  through: number;
  minutesSince: number;
  /** Of the fields asked for, those that are tallied, each with its values by code. */
  fields: Map<string, Map<number, string>>;
}

export async function findSheet(
  query: Query,
  { projectId, bugNumber }: SheetKey,
  names: string[],
): Promise<Sheet | null> {
  const key = { projectId, bugNumber };
  const [sheet] = await query<{ through: number; minutesSince: Date } & Omit<LegendData, 'nextCode'>>(sql`
    SELECT through, minutes_since AS "minutesSince", ${legendOf(names)}
    FROM tally_sheets WHERE ${ofSheet(key)} AND ${lastInSheet(key)} - through <= ${MAX_UNTALLIED}`);
  if (!sheet) return null;
  const tallied = names.flatMap((name) => {
    const values = talliedValues(sheet, name);
    return values ? [[name, values] as const] : [];
  });
  return { ...key, through: sheet.through, minutesSince: sheet.minutesSince.getTime(), fields: new Map(tallied) };
}

export interface Tallied {
  cells: Cell[];
  /** Each selects a part of the occurrences that the cells leave out. */
  untallied: Sql[];
}

export const NO_TALLIES: Tallied = { cells: [], untallied: [sql`true`] };

export async function readTallies(query: Query, sheet: Sheet, range: TimeRange, buckets: Buckets): Promise<Tallied> {
  const stretch = { since: range.since?.getTime() ?? -Infinity, until: range.until?.getTime() ?? Infinity };
  const { tallied, loose } = cover(stretch, buckets.width, sheet.minutesSince);
  const meanings = new Map<number, Pick<Cell, 'field' | 'value'>>([[TOTAL_CODE, { field: null, value: null }]]);
  for (const [field, values] of sheet.fields) for (const [code, value] of values) meanings.set(code, { field, value });

  const spans = tallied.map((each) => sql`(grain = ${each.grain} AND ${within(sql`start`, each)})`);
  const rows = await query<{ code: number; bucket: number; count: number }>(sql`
    SELECT code, ${bucketOf(sql`start`, buckets)} AS bucket, sum(count) AS count
    FROM tallies, unnest(codes, counts) AS counted (code, count)
    WHERE ${ofSheet(sheet)} AND (${join([sql`false`, ...spans], ' OR ')}) AND code = ANY (${[...meanings.keys()]}::int[])
    GROUP BY 1, 2`);
  const place = placeInSheet(sheet);
  return {
    cells: rows.map(({ code, bucket, count }) => ({ field: null, value: null, ...meanings.get(code), bucket, count })),
    untallied: [
      sql`${place} > ${sheet.through}`,
      ...loose.map((each) => sql`${place} <= ${sheet.through} AND ${within(sql`o.occurred_at`, each)}`),
    ],
  };
}

function within(time: Sql, { since, until }: Stretch): Sql {
  return allOf([
    Number.isFinite(since) && sql`${time} >= ${new Date(since)}`,
    Number.isFinite(until) && sql`${time} < ${new Date(until)}`,
  ]);
}
