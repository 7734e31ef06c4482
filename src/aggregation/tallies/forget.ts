import sql from 'sql-template-tag';
import { ADVISORY_LOCKS } from '@/src/db/advisory-locks';
import type { Query } from '@/src/db/query';

/** Keeps others from changing the project's tallies until the transaction ends. */
export async function lockTallies(query: Query, projectId: number): Promise<void> {
  await query(sql`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.tallies}, ${projectId})`);
}

/** Belongs in every transaction that changes stored occurrences. Counts come from scans until tallying catches up. */
export async function forgetTallies(query: Query, projectId: number, bugNumbers?: number[]): Promise<void> {
  await lockTallies(query, projectId);
  const which = bugNumbers ? sql`bug_number = ANY (${bugNumbers}::int[])` : sql`true`;
  await query(sql`DELETE FROM tally_sheets WHERE project_id = ${projectId} AND ${which}`);
}
