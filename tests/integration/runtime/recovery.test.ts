import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { emptyDatabase, marrow, privateServer } from '../../support/integration';
import { stillAlive } from '../../support/processes';
import type { TestProject } from '../../support/project';
import { occupyPort, waitFor } from '../../support/wait';

const WORKER_ONLY = { args: ['--role', 'worker'], administrator: false };

/** Waits until a report is accepted again, and gives how many the project has filed with that one. */
async function countWithOneMore(project: TestProject) {
  await waitFor('a report to be accepted', () => project.notify().catch(() => undefined));
  return (await project.bugs())[0].occurrenceCount;
}

describe('while it runs', () => {
  test('replaces each process that dies', async () => {
    const server = await privateServer();
    const project = await server.createProject();
    const deaths = [
      { find: () => server.childPid('web'), signal: 'SIGKILL' },
      { find: () => server.childPid('worker'), signal: 'SIGKILL' },
      { find: () => server.databasePid, signal: 'SIGKILL' },
      // PostgreSQL answers this one by waiting for its sessions to end.
      { find: () => server.databasePid, signal: 'SIGTERM' },
    ];
    for (const [index, { find, signal }] of deaths.entries()) {
      const victim = find();
      process.kill(victim, signal);
      await waitFor(`a successor after death ${index}`, () => ![victim, undefined].includes(find()));
      expect(await countWithOneMore(project)).toBe(index + 1);
    }
    expect(await server.stop()).toMatchObject({ code: 0 });
    expect(server.databasePid).toBeUndefined();
  });

  test('follows the database to another port when its own was taken meanwhile', async () => {
    const server = await privateServer();
    const project = await server.createProject();
    const port = Number(new URL(server.databaseUrl).port);
    server.serving.child.kill('SIGSTOP');
    process.kill(server.databasePid, 'SIGKILL');
    const { release } = await waitFor('the port', () => occupyPort(port).catch(() => undefined));
    onTestFinished(release);
    server.serving.child.kill('SIGCONT');

    expect(await countWithOneMore(project)).toBe(1);
    expect(Number(new URL(server.databaseUrl).port)).not.toBe(port);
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
  test('starts with every acknowledged report', async () => {
    const server = await privateServer();
    const project = await server.createProject();
    await Promise.all(Array.from({ length: 20 }, () => project.notify()));
    await server.crash();
    await server.start();
    expect(await countWithOneMore(project)).toBe(21);
  });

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

  test.runIf(process.platform === 'linux').each([
    ['a stranger', 'echo $$; exec sleep 60'],
    ['a zombie', 'sleep 0.1 & echo $!; exec sleep 60'],
  ])("starts when the lock file's pid belongs to %s", async (_, script) => {
    const server = await privateServer(WORKER_ONLY);
    await server.crash();
    const lockFile = `${server.dataDir}/postgres/postmaster.pid`;
    // PostgreSQL is only fooled by a process of its own user.
    const { uid } = fs.statSync(lockFile);
    const bystander = spawn('sh', ['-c', script], { uid, cwd: '/' });
    onTestFinished(() => void bystander.kill());
    const pid = await new Promise((resolve) => bystander.stdout.once('data', (line) => resolve(parseInt(line))));
    fs.writeFileSync(lockFile, fs.readFileSync(lockFile, 'utf8').replace(/^\d+/, String(pid)));

    await server.start(WORKER_ONLY.args);
    expect(await server.sql('SELECT 1 AS one')).toEqual([{ one: 1 }]);
    expect(stillAlive([bystander.pid])).toHaveLength(1);
  });

  test.each([0, 80])('starts when a power cut left the lock file as %i zero bytes', async (length) => {
    const server = await privateServer(WORKER_ONLY);
    await server.crash();
    fs.writeFileSync(`${server.dataDir}/postgres/postmaster.pid`, Buffer.alloc(length));
    await server.start(WORKER_ONLY.args);
    expect(await server.sql('SELECT 1 AS one')).toEqual([{ one: 1 }]);
  });
});
