import { setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { log } from '@/src/config/log';
import { query } from '@/src/db/query';
import { hashText } from '@/src/report/hash';
import type { Failure } from './failure';
import { POLL_MINUTES, RETRY_MINUTES } from './limits';
import { Mirror } from './mirror';
import { fetchAndRead, retryBlame } from './refresh';

const IDLE_MS = 1000;
/** These may pass by themselves. A refused token, tried as often, could lock its account. */
const PASSING: Failure[] = ['unreachable', 'timedOut'];

/** For each project, a hash of its branches and tags as this process last polled them. */
const polledTips = new Map<number, string>();

/** Fetches the repositories that are due, one at a time and outside the jobs, which slow hosts would crowd out. */
export function startPolling(): { stop: () => Promise<void> } {
  const stopping = new AbortController();
  const { signal } = stopping;
  const run = async (): Promise<void> => {
    while (!signal.aborted) {
      const polled = await pollNext().catch((error: unknown) => {
        if (!signal.aborted) log.warn(`Fetching will try again: ${String(error)}`);
      });
      if (!polled) await sleep(IDLE_MS, undefined, { signal }).catch(() => undefined);
    }
  };
  void run();
  return {
    // A fetch may take minutes and can be repeated, so it is left to end with the process.
    stop() {
      stopping.abort();
      return Promise.resolve();
    },
  };
}

/** Gives whether one was due. */
async function pollNext(): Promise<boolean> {
  const minutes = sql`CASE WHEN failure = ANY (${PASSING}) THEN ${RETRY_MINUTES}::int ELSE ${POLL_MINUTES}::int END`;
  const [due] = await query<{ projectId: number }>(sql`
    UPDATE repositories SET polled_at = now() WHERE project_id = (
      SELECT project_id FROM repositories WHERE polled_at < now() - ${minutes} * interval '1 minute'
      ORDER BY polled_at LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED)
    RETURNING project_id AS "projectId"`);
  const mirror = due && (await Mirror.of(due.projectId));
  if (!mirror) return false;
  if (!(await fetchAndRead(mirror, new Date()))) return true;
  // A deploy's fetch may have brought the new commits, so what counts is the last poll and not the last fetch.
  const tips = hashText((await mirror.ask(['show-ref'])) ?? '');
  if (mirror.repository.failure || tips !== polledTips.get(due.projectId)) await retryBlame(due.projectId);
  polledTips.set(due.projectId, tips);
  return true;
}
