import sql from 'sql-template-tag';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { inTransaction, query as queryPool } from '@/src/db/query';
import { addJob, scheduleNext } from '@/src/jobs/job';
import { BATCH_OCCURRENCES } from '@/src/project-fields/stored-reports';
import { declare, stallRewrites, store, storedRows } from '../support/fields';
import { marrow } from '../support/integration';
import { bodyOf } from '../support/reply';
import { Server } from '../support/server';
import { waitFor } from '../support/wait';

const progressOf = async (project) => bodyOf(await project.rest('/fields')).progress;

test('a job exists only if its transaction commits', async () => {
  const job = { name: 'unregistered', counted: false, run: async () => undefined };
  const jobs = () => marrow.sql('SELECT id FROM graphile_worker.jobs WHERE task_identifier = $1', [job.name]);
  const failing = inTransaction(async (query) => {
    await addJob(query, job, {});
    throw new Error('undone');
  });
  await expect(failing).rejects.toThrow('undone');
  expect(await jobs()).toEqual([]);
  await inTransaction((query) => addJob(query, job, {}));
  expect(await jobs()).toHaveLength(1);
});

test('a job is not lost when the one that it replaces starts at that very moment', async () => {
  const job = { name: 'replaced', counted: false, replaces: true };
  await addJob(queryPool, job, { version: 1 });
  let replacing;
  await inTransaction(async (query) => {
    // As a worker takes it. Until this commits, others see the job as waiting.
    await query(sql`UPDATE graphile_worker._private_jobs SET locked_at = now() WHERE key = 'replaced '`);
    const [{ xid }] = await query<{ xid: string }>(sql`SELECT pg_current_xact_id()::xid::text AS xid`);
    replacing = addJob(queryPool, job, { version: 2 });
    const blocked = 'SELECT FROM pg_locks WHERE NOT granted AND transactionid::text = $1';
    await waitFor('the new job to wait for the old', async () => (await marrow.sql(blocked, [xid])).length);
  });
  await replacing;
  const left = await marrow.sql(`
    DELETE FROM graphile_worker._private_jobs WHERE id IN (SELECT id FROM graphile_worker.jobs WHERE task_identifier = 'replaced')
    RETURNING (payload ->> 'version')::int AS version, locked_at IS NOT NULL AS started`);
  expect(left.toSorted((one, other) => one.version - other.version)).toEqual([
    { version: 1, started: true },
    { version: 2, started: false },
  ]);
});

test('a recurring job that keeps failing leaves its latest failure alone, and has a next run', async () => {
  const job = { name: 'recurring', counted: false, everyMs: 60_000, run: async () => undefined };
  const ids = "ARRAY(SELECT id FROM graphile_worker.jobs WHERE task_identifier = 'recurring' AND attempts = 0)";
  for (const cause of ['first', 'second', 'third']) {
    await scheduleNext(job);
    await marrow.sql(`SELECT graphile_worker.permanently_fail_jobs(${ids}, $1)`, [cause]);
  }
  await scheduleNext(job);
  const left = await marrow.sql(`
    SELECT last_error FROM graphile_worker.complete_jobs(
      ARRAY(SELECT id FROM graphile_worker.jobs WHERE task_identifier = 'recurring')) ORDER BY id`);
  expect(left).toEqual([{ last_error: 'third' }, { last_error: null }]);
});

describe('when things go wrong', () => {
  let server: Server;
  beforeAll(async () => {
    server = await Server.launch();
    return () => server.remove();
  });

  /** A project whose job the worker is in the middle of, until `release`. */
  async function stalledProject(serial = 1) {
    const project = await server.createProject();
    await store(project, Array(BATCH_OCCURRENCES + 1).fill({ seats: '5' }));
    const release = await stallRewrites(project, serial);
    onTestFinished(release);
    await declare(project, 'seats', { type: 'integer' });
    await waitFor('the job to stall', async () => (await server.sql('SELECT FROM pg_locks WHERE NOT granted')).length);
    return { project, release };
  }

  async function expectFinished(project) {
    expect(new Set((await storedRows(project)).map((row) => row['user_data.seats']))).toEqual(new Set([5]));
    expect(bodyOf(await project.marrow.rest('/status'))).toEqual({ pending: 0, failed: 0 });
  }

  test('a worker that is stopped ends its batch, and leaves the rest unlocked for the next', async () => {
    const { project, release } = await stalledProject(BATCH_OCCURRENCES);
    const stopped = server.stop();
    await waitFor(
      'the worker to stop listening',
      async () => (await server.sql(`SELECT FROM pg_stat_activity WHERE query LIKE 'UNLISTEN%'`)).length,
    );
    await release();
    expect((await stopped).stdout).not.toContain('did not stop cleanly');

    await server.start(['--role', 'web']);
    expect(await progressOf(project)).toMatchObject({ done: BATCH_OCCURRENCES, failed: false });
    expect(
      await server.sql("SELECT attempts, locked_by FROM graphile_worker.jobs WHERE task_identifier = 'rewriteFields'"),
    ).toEqual([{ attempts: 0, locked_by: null }]);
    await server.stop();
    await server.start();
    await expectFinished(project);
  });

  test('the job of a killed worker is taken up again', async () => {
    const { project, release } = await stalledProject();
    process.kill(server.childPid('worker'), 'SIGKILL');
    await server.sql(`
      UPDATE job_runners SET seen_at = seen_at - interval '10 seconds';
      UPDATE graphile_worker._private_jobs SET locked_at = locked_at - interval '10 seconds'`);
    await release();
    await expectFinished(project);
  });

  test('a job outlasts the loss of every connection', async () => {
    const { project } = await stalledProject();
    await server.sql(`
      SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()`);
    await waitFor('the server to answer', async () => (await server.rest('/status')).status === 200);
    await expectFinished(project);
  });

  test('a job that keeps failing is counted as failed, until it is retried', async () => {
    const project = await server.createProject();
    await store(project, [{ seats: '5' }]);
    await server.sql('ALTER TABLE occurrences ADD CONSTRAINT frozen CHECK (false) NOT VALID');
    await declare(project, 'seats', { type: 'integer' });
    await waitFor('the attempts to run out', async () => {
      await server.sql(
        "SELECT graphile_worker.reschedule_jobs(array_agg(id), run_at => now()) FROM graphile_worker.jobs WHERE task_identifier = 'rewriteFields'",
      );
      return (await progressOf(project)).failed;
    });
    expect(bodyOf(await server.rest('/status'))).toEqual({ pending: 0, failed: 1 });
    expect(server.output).toContain('A job was set aside');

    await server.sql('ALTER TABLE occurrences DROP CONSTRAINT frozen');
    expect(bodyOf(await server.rest('/status/retry', { method: 'POST' }))).toEqual({ retried: 1 });
    await expectFinished(project);
  });
});
