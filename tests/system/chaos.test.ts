import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { TALLY_THRESHOLD } from '@/src/aggregation/tallies/extend';
import { Random } from '@/src/report/random';
import { delivered } from '../support/alerts';
import { privateServer, unstartedServer } from '../support/integration';
import { ADMIN } from '../support/marrow';
import { childrenOf, stillAlive } from '../support/processes';
import { TestProject } from '../support/project';
import { receiver } from '../support/services';
import { startStorm, STORM_BUGS } from '../support/storm';
import { startSystemPostgres } from '../support/system-postgres';
import { waitFor } from '../support/wait';

async function more(acknowledged: string[], count: number) {
  const goal = acknowledged.length + count;
  await waitFor('reports to be acknowledged', () => acknowledged.length >= goal);
}

test('under load, killing web, worker, database or all at random moments loses and repeats nothing', async () => {
  const server = await privateServer();
  const storm = startStorm(await server.createProject());
  const random = new Random('chaos');
  const victims = {
    web: () => server.childPid('web'),
    worker: () => server.childPid('worker'),
    database: () => server.databasePid,
  };
  for (const name of ['worker', 'database', 'web', 'worker', 'web', 'database', 'all']) {
    await more(storm.acknowledged, TALLY_THRESHOLD / 5);
    await sleep(random.integer(0, 300));
    if (name === 'all') await server.crash().then(() => server.start());
    else process.kill(await waitFor(name, victims[name]), 'SIGKILL');
  }
  await more(storm.acknowledged, 50);
  await storm.expectAllFiledOnce();

  const pids = [server.databasePid, ...childrenOf(server.serving.child.pid).map(({ pid }) => pid)];
  expect(await server.stop()).toMatchObject({ code: 0 });
  expect(stillAlive(pids)).toEqual([]);
});

test('two web and two worker processes start at once on an external database, and count and alert once as they die', async () => {
  const [database, hook] = await Promise.all([startSystemPostgres(), receiver()]);
  onTestFinished(database.stop);
  onTestFinished(hook.close);
  const env = { DATABASE_URL: database.url, MARROW_SECRET: 's'.repeat(32), MARROW_OUTBOUND_ALLOW: '127.0.0.1' };
  const roles = ['web', 'worker', 'worker', 'web'];
  const machines = await Promise.all(roles.map(() => unstartedServer(env)));
  await Promise.all(machines.map((machine, index) => machine.start(['--role', roles[index]])));
  const [doomedWeb, doomedWorker, , web] = machines;
  web.address.token = (await web.createUser({ ...ADMIN, admin: true })).token;
  const project = await web.createProject();
  await project.rest('/channels', { body: { type: 'webhook', url: hook.url } });

  const storm = startStorm(new TestProject(doomedWeb, project as never), project);
  // Delivery is at least once, so a worker must not die between sending an alert and noting that.
  await waitFor(
    'the alerts',
    () => hook.accepted.filter(({ body }) => body.event === 'bug.opened').length >= STORM_BUGS,
  );
  await more(storm.acknowledged, TALLY_THRESHOLD / 2);
  await Promise.all([doomedWorker.crash(), doomedWeb.crash()]);
  await more(storm.acknowledged, TALLY_THRESHOLD / 2);
  await project.capture({ message: 'after the deaths', server_name: 'app0' }).then((id) => storm.acknowledged.push(id));
  await storm.expectAllFiledOnce();

  await delivered(project);
  const opened = hook.accepted.filter(({ body }) => body.event === 'bug.opened');
  expect(opened.map(({ body }) => body.bug.number).sort()).toEqual([1, 2, 3, 4]);
});
