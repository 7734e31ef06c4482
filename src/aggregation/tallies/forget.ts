import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';

/** The first half of the key of an advisory lock; the project's id is the second. */
const TALLY_LOCK = 1;

/** Keeps others from changing the project's tallies until the transaction ends. */
export async function lockTallies(query: Query, projectId: number): Promise<void> {
  await query(sql`SELECT pg_advisory_xact_lock(${TALLY_LOCK}, ${projectId})`);
}

/** Belongs in every transaction that changes stored occurrences. Counts come from scans until tallying catches up. */
export async function forgetTallies(query: Query, projectId: number): Promise<void> {
  await lockTallies(query, projectId);
  await query(sql`DELETE FROM tally_sheets WHERE project_id = ${projectId}`);
}
