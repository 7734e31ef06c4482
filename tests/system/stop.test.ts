import { once } from 'node:events';
import http from 'node:http';
import { expect, test } from 'vitest';
import { spawnMarrow } from '../support/cli';
import { privateServer, unstartedServer } from '../support/integration';
import { childrenOf, stillAlive } from '../support/processes';
import type { Server } from '../support/server';
import { waitFor } from '../support/wait';

function processesOf(server: Server) {
  const { databasePid } = server;
  const backends = childrenOf(databasePid).map(({ pid }) => pid);
  return [server.childPid('web'), server.childPid('worker'), databasePid, ...backends];
}

test.each([
  ['SIGTERM to the supervisor', (pid: number) => process.kill(pid, 'SIGTERM')],
  ['Ctrl-C, which reaches the whole process group', (pid: number) => process.kill(-pid, 'SIGINT')],
])('finishes a request in flight and leaves nothing running after %s', async (_, interrupt) => {
  const server = await privateServer();
  const project = await server.createProject();
  const processes = processesOf(server);
  expect(stillAlive(processes.slice(0, 3))).toHaveLength(3);
  const request = http.request(`${server.url}/api/1.0/notify`, { method: 'POST', headers: { expect: '100-continue' } });
  await once(request, 'continue');

  interrupt(server.serving.child.pid);
  await waitFor('the port to close', async () => (await server.readiness()) === undefined);
  interrupt(server.serving.child.pid);
  const [response] = await once(request.end(JSON.stringify(project.report())), 'response');
  expect(response.statusCode).toBe(200);

  expect(await server.serving.finished).toMatchObject({ code: 0, stderr: '' });
  expect(server.output).not.toMatch(/"level":"(warn|error)"/);
  expect(stillAlive(processes)).toEqual([]);
  await server.start(['--role', 'worker']);
  await expect.poll(() => server.sql('SELECT occurrence_count::int AS count FROM bugs')).toEqual([{ count: 1 }]);
});

test('gives up on a request that never ends', async () => {
  const server = await privateServer({ args: ['--role', 'web'] });
  const request = http.request(`${server.url}/api/1.0/notify`, { method: 'POST', headers: { expect: '100-continue' } });
  await once(request, 'continue');
  const cutOff = once(request, 'error');

  expect(await server.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining('still in flight') });
  expect(await cutOff).toMatchObject([{ code: 'ECONNRESET' }]);
  expect(server.databasePid).toBeUndefined();
});

test('leaves nothing running when the supervisor is killed', async () => {
  const server = await privateServer();
  const processes = processesOf(server);
  await server.stop('SIGKILL');
  expect(stillAlive(processes)).toEqual([]);
  expect(server.databasePid).toBeUndefined();
});

test.each([
  ['the database', (server: Server) => server.databasePid],
  ['its children', (server: Server) => server.databasePid && childrenOf(server.serving.child.pid).length === 3],
])('stops cleanly when it is interrupted while starting %s', async (_, hasBegun) => {
  const server = await unstartedServer();
  server.serving = spawnMarrow(['serve'], { env: server.address.env });
  await waitFor('the start to begin', () => hasBegun(server));
  process.kill(-server.serving.child.pid, 'SIGINT');
  expect(await server.serving.finished).toMatchObject({ code: 0, stderr: '' });
  expect(server.databasePid).toBeUndefined();
});
