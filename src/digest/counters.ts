import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import { hashText } from '@/src/report/hash';
import type { Counted } from './filing';

// `step` is -1 for occurrences that leave their bug.

export async function countHours(query: Query, projectId: number, reports: Counted[], step = 1): Promise<void> {
  const times = given(reports, {
    bug_number: ['int', ({ bugNumber }) => bugNumber],
    occurred_at: ['timestamptz', ({ report }) => report.occurredAt],
  });
  const hours = sql`SELECT bug_number, date_trunc('hour', occurred_at, 'UTC') AS hour FROM ${times}`;
  await query(sql`
    INSERT INTO bug_hours (project_id, bug_number, hour, count)
    SELECT ${projectId}, bug_number, hour, count(*) * ${step} FROM (${hours}) AS hours GROUP BY 2, 3
    ON CONFLICT (project_id, bug_number, hour) DO UPDATE SET count = bug_hours.count + excluded.count`);
  if (step > 0) return;
  await query(sql`
    DELETE FROM bug_hours WHERE project_id = ${projectId} AND (bug_number, hour) IN (${hours}) AND count = 0`);
}

export async function countUsers(query: Query, projectId: number, reports: Counted[], step = 1): Promise<void> {
  const affected = reports.flatMap(({ bugNumber, report: { fields } }) =>
    typeof fields.user_id === 'string' ? [{ bugNumber, userHash: hashText(fields.user_id) }] : [],
  );
  if (affected.length === 0) return;
  const users = given(affected, {
    bug_number: ['int', ({ bugNumber }) => bugNumber],
    user_hash: ['uuid', ({ userHash }) => userHash],
  });
  // A user whose count is the change itself has just come, and one whose count is 0 has gone.
  await query(sql`
    WITH changes AS (
      SELECT bug_number, user_hash, count(*) * ${step} AS change FROM ${users} GROUP BY 1, 2
    ), counted AS (
      INSERT INTO bug_users (project_id, bug_number, user_hash, count) SELECT ${projectId}, * FROM changes
      ON CONFLICT (project_id, bug_number, user_hash) DO UPDATE SET count = bug_users.count + excluded.count
      RETURNING bug_number, user_hash, count
    )
    UPDATE bugs SET user_count = user_count + crossed.count * ${step} FROM (
      SELECT bug_number, count(*) FROM counted JOIN changes USING (bug_number, user_hash)
      WHERE count IN (change, 0) GROUP BY 1
    ) AS crossed
    WHERE (project_id, number) = (${projectId}, crossed.bug_number)`);
  if (step > 0) return;
  await query(sql`
    DELETE FROM bug_users
    WHERE project_id = ${projectId} AND (bug_number, user_hash) IN (SELECT * FROM ${users}) AND count = 0`);
}
