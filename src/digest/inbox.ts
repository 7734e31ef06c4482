import sql from 'sql-template-tag';
import { prisma } from '@/src/db/prisma';
import { query as queryPool, type Query } from '@/src/db/query';

export const MAX_BATCH_REPORTS = 500;
export const MAX_BATCH_BYTES = 4 * 1024 * 1024;

export interface InboxRow {
  id: number;
  report: string;
  receivedAt: Date;
}

export async function projectsWithPendingReports(): Promise<number[]> {
  const rows = await queryPool<{ id: number }>(sql`
    SELECT projects.id FROM projects,
    LATERAL (SELECT FROM inbox WHERE project_id = projects.id AND failed_at IS NULL LIMIT 1) AS pending
    WHERE deleted_at IS NULL`);
  return rows.map(({ id }) => id);
}

/**
 * Takes a project's oldest reports for the length of the transaction, or none if another worker has the project.
 * One worker at a time is what keeps its bug and occurrence numbers free of gaps, and its counters of deadlocks.
 */
export async function claimBatch(query: Query, projectId: number): Promise<InboxRow[]> {
  const locked = await query(
    sql`SELECT FROM projects WHERE id = ${projectId} AND deleted_at IS NULL FOR NO KEY UPDATE SKIP LOCKED`,
  );
  if (locked.length === 0) return [];
  return query<InboxRow>(sql`
    SELECT id, report, received_at AS "receivedAt" FROM (
      SELECT *, sum(octet_length(report)) OVER (ORDER BY id) - octet_length(report) AS bytes_before FROM (
        SELECT id, report, received_at FROM inbox
        WHERE project_id = ${projectId} AND failed_at IS NULL
        ORDER BY id LIMIT ${MAX_BATCH_REPORTS}
      ) AS oldest
    ) AS measured
    WHERE bytes_before < ${MAX_BATCH_BYTES} ORDER BY id`);
}

export async function removeFromInbox(query: Query, rows: InboxRow[]): Promise<void> {
  await query(sql`DELETE FROM inbox WHERE id = ANY (${rows.map(({ id }) => id)}::bigint[])`);
}

export async function setAside(query: Query, row: InboxRow, cause: string): Promise<void> {
  await query(sql`UPDATE inbox SET failed_at = now(), failure = ${cause.replaceAll('\0', '')} WHERE id = ${row.id}`);
}

/** Puts every report that was set aside back in line, and gives their number. */
export async function retrySetAside(): Promise<number> {
  const { count } = await prisma().inboxReport.updateMany({
    where: { failedAt: { not: null } },
    data: { failedAt: null, failure: null },
  });
  return count;
}

/** Selects `pending` and `failed` from rows of the inbox. */
export const INBOX_COUNTS = sql`count(*) - count(failed_at) AS pending, count(failed_at) AS failed`;

export async function inboxStatus(): Promise<{ pending: number; failed: number }> {
  const [counts] = await queryPool<{ pending: number; failed: number }>(sql`SELECT ${INBOX_COUNTS} FROM inbox`);
  return counts ?? { pending: 0, failed: 0 };
}
