import sql, { type Sql } from 'sql-template-tag';
import { query } from '@/src/db/query';
import { DAY, HOUR } from '@/src/search/time';

/** Each ends with the current hour. */
export const TREND_PERIODS = {
  '24h': { bars: 24, width: HOUR },
  '30d': { bars: 30, width: DAY },
} as const;
export type TrendPeriod = keyof typeof TREND_PERIODS;

/** Occurrences in each bar of a period, oldest first, for a bug's number or a project's id. */
export type Trends = (key: number) => number[];

export function bugTrends(projectId: number, numbers: number[], period: TrendPeriod): Promise<Trends> {
  return trends(sql`bug_number`, sql`project_id = ${projectId} AND bug_number = ANY (${numbers}::int[])`, period);
}

export function projectTrends(projectIds: number[], period: TrendPeriod): Promise<Trends> {
  const own = sql`project_id = ANY (${projectIds}::int[])`;
  // What a merged bug still counts is also counted in the bug that it is merged into.
  const merged = sql`SELECT project_id, number FROM bugs WHERE ${own} AND merged_into IS NOT NULL AND NOT moving`;
  return trends(sql`project_id`, sql`${own} AND (project_id, bug_number) NOT IN (${merged})`, period);
}

async function trends(key: Sql, where: Sql, period: TrendPeriod): Promise<Trends> {
  const { bars, width } = TREND_PERIODS[period];
  const start = (Math.floor(Date.now() / HOUR) + 1) * HOUR - bars * width;
  // A clock that runs a little fast puts occurrences after the last bar.
  const rows = await query<{ key: number; bar: number; count: number }>(sql`
    SELECT ${key} AS key, least(${bars - 1}, floor((date_part('epoch', hour) * 1000 - ${start}) / ${width})) AS bar, sum(count) AS count
    FROM bug_hours WHERE ${where} AND hour >= ${new Date(start)} GROUP BY 1, 2`);
  const counts = new Map(rows.map((row) => [`${row.key}/${row.bar}`, row.count]));
  return (wanted) => Array.from({ length: bars }, (_, bar) => counts.get(`${wanted}/${bar}`) ?? 0);
}
