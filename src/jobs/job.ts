import sql, { type Sql } from 'sql-template-tag';
import { query as queryPool, type Query } from '@/src/db/query';

/** The waits between attempts are about 3, 7, 20 and 55 seconds. */
const MAX_ATTEMPTS = 5;

/** A kind of background work. `registry.ts` lists them all. */
export interface Job<Payload extends object> {
  name: string;
  /** Whether `GET /status` counts it as pending until it is done. Scheduled work and outgoing mail are not counted. */
  counted: boolean;
  maxAttempts?: number;
  /** Jobs of the same queue run one after another. */
  queue?: (payload: Payload) => string;
  /** Whether a new job takes the place of one that waits in the same queue. */
  replaces?: boolean;
  /** For work that recurs by itself, with no payload. */
  everyMs?: number;
  /** It may run more than once. Long work ends early when `stopping` is aborted, and adds a job for the rest. */
  run: (payload: Payload, stopping: AbortSignal) => Promise<void>;
}

/** With the `query` of a transaction, the job exists only if that commits. */
export async function addJob<Payload extends object>(
  query: Query,
  job: Omit<Job<Payload>, 'run'>,
  payload: Payload,
  delayMs = 0,
): Promise<void> {
  const queue = job.queue?.(payload) ?? null;
  const [added] = await query<{ id: number | null }>(sql`
    SELECT id FROM graphile_worker.add_job(
      ${job.name}, ${JSON.stringify(payload)}::json,
      queue_name => ${queue}, job_key => ${job.replaces ? `${job.name} ${queue ?? ''}` : null},
      run_at => clock_timestamp() + ${delayMs}::float8 * interval '1 millisecond',
      max_attempts => ${job.maxAttempts ?? MAX_ATTEMPTS}
    )`);
  // It adds nothing if the job to be replaced starts at that very moment.
  if (added?.id === null) await addJob(query, job, payload, delayMs);
}

/** Sees to it that a recurring job has a next run. Any number of workers may call this, at any time. */
export async function scheduleNext({ name, everyMs, queue }: Job<never>): Promise<void> {
  if (everyMs === undefined) return;
  const own = sql`FROM graphile_worker.jobs WHERE task_identifier = ${name}`;
  // Of the runs that have failed only the latest stays, or a lasting fault would pile them up.
  await queryPool(sql`
    SELECT
      ARRAY(SELECT id FROM graphile_worker.complete_jobs(ARRAY(SELECT id ${own} AND ${HAS_FAILED} ORDER BY id DESC OFFSET 1))),
      graphile_worker.add_job(
        ${name}, queue_name => ${queue?.({} as never) ?? name}, job_key => ${name}, job_key_mode => 'preserve_run_at',
        max_attempts => ${MAX_ATTEMPTS}, run_at => now() + ${everyMs}::float8 * interval '1 millisecond')
    WHERE NOT EXISTS (SELECT ${own} AND NOT ${HAS_FAILED})`);
}

/** The `run` of a job that works in short transactions. `step` gives whether there may be more to do. */
export async function runInSteps<Payload extends object>(
  job: Job<Payload>,
  payload: Payload,
  stopping: AbortSignal,
  step: () => Promise<boolean>,
): Promise<void> {
  while (await step()) {
    if (stopping.aborted) return addJob(queryPool, job, payload);
  }
}

/** Holds for a row of `graphile_worker.jobs` that has used up its attempts. */
export const HAS_FAILED = sql`(attempts >= max_attempts AND locked_at IS NULL)`;

/** Puts the jobs that have used up their attempts back in line, and gives their number. */
export async function retryFailedJobs(query: Query, which: Sql = sql`true`): Promise<number> {
  const jobs = await query(sql`
    SELECT FROM graphile_worker.reschedule_jobs(
      ARRAY(SELECT id FROM graphile_worker.jobs WHERE ${HAS_FAILED} AND ${which}), run_at => now(), attempts => 0
    )`);
  return jobs.length;
}

/** Whether a job of the payload's queue is running or will run. */
export async function isUnderWay<Payload extends object>(
  query: Query,
  job: Job<Payload>,
  payload: Payload,
): Promise<boolean> {
  const live = await query(sql`
    SELECT FROM graphile_worker.jobs
    WHERE task_identifier = ${job.name} AND queue_name IS NOT DISTINCT FROM ${job.queue?.(payload) ?? null}
      AND NOT ${HAS_FAILED}
    LIMIT 1`);
  return live.length > 0;
}
