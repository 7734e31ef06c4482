import sql from 'sql-template-tag';
import { query } from '@/src/db/query';

// graphile-worker takes four hours to free the jobs of a process that was killed. Heartbeats take seconds.

export const HEARTBEAT_MS = 2000;
const PRESUMED_DEAD_SECONDS = 15;

const LONG_AGO = sql`now() - ${PRESUMED_DEAD_SECONDS}::int * interval '1 second'`;
export const LIVE_RUNNERS = sql`job_runners WHERE seen_at >= ${LONG_AGO}`;

export async function beat(runnerId: string): Promise<void> {
  await query(sql`
    INSERT INTO job_runners (id, seen_at) VALUES (${runnerId}, now()) ON CONFLICT (id) DO UPDATE SET seen_at = now()`);
}

export async function freeAbandonedJobs(): Promise<void> {
  await query(sql`
    WITH forgotten AS (DELETE FROM job_runners WHERE seen_at < ${LONG_AGO})
    SELECT graphile_worker.force_unlock_workers(array_agg(DISTINCT locked_by)) FROM graphile_worker.jobs
    WHERE locked_at < ${LONG_AGO} AND locked_by NOT IN (SELECT id FROM ${LIVE_RUNNERS})
    HAVING count(*) > 0`);
}
