// A merge cannot move occurrences that have expired, so their counts stay behind in the merged bug. For as long as
// it is merged and not `moving`, a copy of those is part of the counts of the bug that it is merged into.
import sql, { type Sql } from 'sql-template-tag';
import type { Query } from '@/src/db/query';

/** Belongs right before `moving` is cleared. */
export function lendExpiredCounts(query: Query, projectId: number): Promise<void> {
  return addToSurvivors(query, projectId, sql`moving`, 1);
}

/** Belongs right before `moving` is set for the bugs that meet the condition. */
export function recallExpiredCounts(query: Query, projectId: number, which: Sql): Promise<void> {
  return addToSurvivors(query, projectId, sql`NOT moving AND ${which}`, -1);
}

async function addToSurvivors(query: Query, projectId: number, which: Sql, sign: 1 | -1): Promise<void> {
  const lenders = sql`(
    SELECT project_id, number AS bug_number, merged_into, occurrence_count FROM bugs
    WHERE project_id = ${projectId} AND merged_into IS NOT NULL AND occurrence_count > 0 AND ${which}
  ) AS lenders`;
  if ((await query(sql`SELECT FROM ${lenders} LIMIT 1`)).length === 0) return;

  for (const [table, key] of [
    [sql`bug_hours`, sql`hour`],
    [sql`bug_users`, sql`user_hash`],
  ]) {
    await query(sql`
      INSERT INTO ${table} AS known (project_id, bug_number, ${key}, count)
      SELECT project_id, merged_into, ${key}, sum(count) * ${sign} FROM ${lenders} JOIN ${table} USING (project_id, bug_number)
      GROUP BY 1, 2, 3
      ON CONFLICT (project_id, bug_number, ${key}) DO UPDATE SET count = known.count + excluded.count`);
    await query(sql`
      DELETE FROM ${table} WHERE project_id = ${projectId} AND bug_number IN (SELECT merged_into FROM ${lenders}) AND count <= 0`);
  }
  await query(sql`
    UPDATE bugs b SET occurrence_count = occurrence_count + lent.count * ${sign},
      user_count = (SELECT count(*) FROM bug_users WHERE (project_id, bug_number) = (b.project_id, b.number))
    FROM (SELECT merged_into AS survivor, sum(occurrence_count) AS count FROM ${lenders} GROUP BY 1) AS lent
    WHERE (project_id, number) = (${projectId}, survivor)`);
}
