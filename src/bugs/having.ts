import sql from 'sql-template-tag';
import { talliedValues, type LegendData } from '@/src/aggregation/tallies/legend';
import { legendOf } from '@/src/aggregation/tallies/sheet';
import { query } from '@/src/db/query';
import { allOf, type Conditions, type Requirement } from '@/src/search/conditions';

/** The numbers of the project's bugs that meet the conditions on bugs, and have an occurrence that meets the rest. */
export async function bugsHaving(projectId: number, { bug, occurrence, required }: Conditions): Promise<number[]> {
  const ruledOut = await ruledOutByTallies(projectId, required);
  // OFFSET 0 makes each bug stop at its first match. As a join, PostgreSQL would read every occurrence.
  const rows = await query<{ number: number }>(sql`
    SELECT number FROM bugs b WHERE project_id = ${projectId} AND ${allOf(bug)} AND EXISTS (
      SELECT FROM occurrences o
      WHERE (o.project_id, o.bug_number) = (b.project_id, b.number) AND ${allOf(occurrence)}
        AND o.number > coalesce((${JSON.stringify(ruledOut)}::jsonb ->> b.number::text)::int, 0)
      OFFSET 0)`);
  return rows.map(({ number }) => number);
}

/** For each large bug whose tallies lack a required value, the number of the last occurrence that they count. */
async function ruledOutByTallies(projectId: number, required: Requirement[]): Promise<Record<number, number>> {
  const sheets = await query<{ bugNumber: number; through: number } & Omit<LegendData, 'nextCode'>>(sql`
    SELECT bug_number AS "bugNumber", through, ${legendOf(required.map(({ field }) => field))}
    FROM tally_sheets WHERE project_id = ${projectId}`);
  const lacking = sheets.filter((sheet) =>
    required.some(({ field, value }) => {
      const seen = talliedValues(sheet, field);
      return seen !== null && ![...seen.values()].some((each) => value === undefined || each === value);
    }),
  );
  return Object.fromEntries(lacking.map(({ bugNumber, through }) => [bugNumber, through]));
}
