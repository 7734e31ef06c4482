import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import { hashText } from '@/src/report/hash';
import type { Numbered } from './filing';

export async function countHours(query: Query, projectId: number, reports: Numbered[]): Promise<void> {
  const times = given(reports, {
    bug_number: ['int', ({ bugNumber }) => bugNumber],
    occurred_at: ['timestamptz', ({ report }) => report.occurredAt],
  });
  await query(sql`
    INSERT INTO bug_hours (project_id, bug_number, hour, count)
    SELECT ${projectId}, bug_number, date_trunc('hour', occurred_at, 'UTC'), count(*) FROM ${times} GROUP BY 2, 3
    ON CONFLICT (project_id, bug_number, hour) DO UPDATE SET count = bug_hours.count + excluded.count`);
}

export async function countUsers(query: Query, projectId: number, reports: Numbered[]): Promise<void> {
  const affected = reports.flatMap(({ bugNumber, report: { fields } }) =>
    typeof fields.user_id === 'string' ? [{ bugNumber, userHash: hashText(fields.user_id) }] : [],
  );
  if (affected.length === 0) return;
  const users = given(affected, {
    bug_number: ['int', ({ bugNumber }) => bugNumber],
    user_hash: ['uuid', ({ userHash }) => userHash],
  });
  await query(sql`
    WITH added AS (
      INSERT INTO bug_users (project_id, bug_number, user_hash) SELECT ${projectId}, * FROM ${users}
      ON CONFLICT DO NOTHING RETURNING bug_number
    )
    UPDATE bugs SET user_count = user_count + newcomers.count
    FROM (SELECT bug_number, count(*) FROM added GROUP BY bug_number) AS newcomers
    WHERE project_id = ${projectId} AND number = newcomers.bug_number`);
}
