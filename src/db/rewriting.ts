import sql from 'sql-template-tag';
import { ADVISORY_LOCKS } from './advisory-locks';
import type { Query } from './query';

/** Comes first in a transaction that updates many stored occurrences. Two of those at once would deadlock on the rows. */
export async function lockForRewriting(query: Query, projectId: number): Promise<void> {
  await query(sql`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.rewriting}, ${projectId})`);
}
