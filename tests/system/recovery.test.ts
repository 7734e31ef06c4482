// chaos.test.ts kills each process, and all of them, under load. These are the rarer deaths.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { emptyDatabase, marrow, privateServer } from '../support/integration';
import { stillAlive } from '../support/processes';
import type { TestProject } from '../support/project';
import { occupyPort, waitFor } from '../support/wait';

const WORKER_ONLY = { args: ['--role', 'worker'], administrator: false };

/** Waits until a report is accepted again, and gives how many the project has filed with that one. */
async function countWithOneMore(project: TestProject) {
  await waitFor('a report to be accepted', () => project.notify().catch(() => undefined));
  return (await project.bugs())[0].occurrenceCount;
}

describe('while it runs', () => {
  test('starts the database again when it is shut down, on another port if its own was taken meanwhile', async () => {
    const server = await privateServer();
    const project = await server.createProject();
    const { databasePid } = server;
    // PostgreSQL answers this signal by waiting for its sessions to end.
    process.kill(databasePid, 'SIGTERM');
    await waitFor('a successor', () => ![databasePid, undefined].includes(server.databasePid));
    expect(await countWithOneMore(project)).toBe(1);

    const port = Number(new URL(server.databaseUrl).port);
    server.serving.child.kill('SIGSTOP');
    process.kill(server.databasePid, 'SIGKILL');
    const { release } = await waitFor('the port', () => occupyPort(port).catch(() => undefined));
    onTestFinished(release);
    server.serving.child.kill('SIGCONT');

    expect(await countWithOneMore(project)).toBe(2);
    expect(Number(new URL(server.databaseUrl).port)).not.toBe(port);
    expect(await server.stop()).toMatchObject({ code: 0 });
    expect(server.databasePid).toBeUndefined();
  });

  test('is not ready during an outage of its database, even in a new web process', async () => {
    const DATABASE_URL = await emptyDatabase();
    const server = await privateServer({ env: { DATABASE_URL }, administrator: false });
    const name = new URL(DATABASE_URL).pathname.slice(1);
    await marrow.sql(`ALTER DATABASE "${name}" ALLOW_CONNECTIONS false`);
    await marrow.sql('SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1', [name]);
    expect(await server.readiness()).toBe(503);

    process.kill(server.childPid('web'), 'SIGKILL');
    await expect.poll(() => server.readiness()).toBeUndefined();
    await expect.poll(() => server.readiness()).toBe(503);
    expect((await server.request('/api/health')).status).toBe(200);

    await marrow.sql(`ALTER DATABASE "${name}" ALLOW_CONNECTIONS true`);
    expect(await server.readiness()).toBe(200);
  });
});

describe('after everything was killed', () => {
  test.runIf(process.platform === 'linux')('ends a backend that outlived its server', async () => {
    const server = await privateServer(WORKER_ONLY);
    const busy = "DO $$ BEGIN WHILE clock_timestamp() < now() + '1 minute' LOOP END LOOP; END $$";
    const outcome = server.sql(busy).catch(() => 'ended');
    const { pid } = await waitFor(
      'the statement',
      async () => (await server.sql('SELECT pid FROM pg_stat_activity WHERE query = $1', [busy]))[0],
    );
    await server.crash();
    expect(stillAlive([pid])).toHaveLength(1);

    await server.start(WORKER_ONLY.args);
    expect(await outcome).toBe('ended');
  });

  test.runIf(process.platform === 'linux')('starts whatever a power cut has made of the lock file', async () => {
    const server = await privateServer(WORKER_ONLY);
    const lockFile = `${server.dataDir}/postgres/postmaster.pid`;
    const bystanders: number[] = [];
    const withPidOf = (script: string) => async () => {
      // PostgreSQL is only fooled by a process of its own user.
      const bystander = spawn('sh', ['-c', script], { uid: fs.statSync(lockFile).uid, cwd: '/' });
      onTestFinished(() => void bystander.kill());
      bystanders.push(bystander.pid);
      const [line] = await once(bystander.stdout, 'data');
      return fs.readFileSync(lockFile, 'utf8').replace(/^\d+/, String(parseInt(line)));
    };
    const contents = {
      "a stranger's pid": withPidOf('echo $$; exec sleep 120'),
      "a zombie's pid": withPidOf('sleep 0.1 & echo $!; exec sleep 120'),
      nothing: () => '',
      zeros: () => Buffer.alloc(80),
    };
    for (const [name, content] of Object.entries(contents)) {
      await server.crash();
      fs.writeFileSync(lockFile, await content());
      await server.start(WORKER_ONLY.args);
      expect(await server.sql('SELECT 1 AS one'), name).toEqual([{ one: 1 }]);
    }
    expect(stillAlive(bystanders)).toHaveLength(2);
  });
});
