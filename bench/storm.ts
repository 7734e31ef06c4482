import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '@/src/report/random';
import type { TestProject } from '../tests/support/project';
import { envelopeOf } from '../tests/support/sentry';
import type { Server } from '../tests/support/server';
import { drive, notifying, rawRequest } from './load';
import { measure, printTable, verdict } from './measure';
import { fullRailsReport, sentryEvent } from './reports';
import { bytesOnDisk, drained, memoryOf } from './resources';

const [WARM_UP_SECONDS, SECONDS] = [3, 10];
const DISTINCT_REPORTS = 10_000;
const DISTINCT_EVENTS = 500;

export function railsRequests(project: TestProject, bugs: number) {
  const random = new Random('storm');
  return Array.from({ length: DISTINCT_REPORTS }, (_, index) =>
    notifying(project.report(fullRailsReport(1 + (index % bugs), random))),
  );
}

function sentryRequests(project: TestProject) {
  const random = new Random('storm');
  const route = `/api/${project.id}/envelope/?sentry_key=${new URL(project.dsn).username}`;
  return Array.from({ length: DISTINCT_EVENTS }, (_, index) =>
    rawRequest(route, envelopeOf(sentryEvent(index % 100, random))),
  );
}

/** Requests a second, counting the time until `finish` has ended. */
async function rateOf(url: string, requests: Buffer[], finish = async () => {}) {
  const warming = await drive(url, requests, { seconds: WARM_UP_SECONDS });
  await finish();
  const startedAt = performance.now();
  const accepted = await drive(url, requests, { seconds: SECONDS });
  await finish();
  return { rate: Math.round((accepted * 1000) / (performance.now() - startedAt)), sent: warming + accepted };
}

async function filing(server: Server, requestsFor: (project: TestProject) => Buffer[]) {
  const project = await server.createProject();
  const requests = requestsFor(project);
  const { rate, sent } = await rateOf(server.url, requests, () => drained(server));
  const [{ filed }] = await server.sql('SELECT count(*)::int AS filed FROM occurrences WHERE project_id = $1', [
    project.id,
  ]);
  if (filed !== sent) throw new Error(`${sent} reports were acknowledged, and ${filed} filed.`);
  return { rate, sent, kilobytes: (requests[0].length / 1000).toFixed(1) };
}

async function plainRate(server: Server, bugs: number) {
  const project = await server.createProject();
  const route = fork(new URL('plain-route.ts', import.meta.url), [String(project.id)], {
    env: { ...process.env, DATABASE_URL: server.databaseUrl },
  });
  const [port] = await once(route, 'message');
  return (await rateOf(`http://127.0.0.1:${port}`, railsRequests(project, bugs)).finally(() => route.disconnect()))
    .rate;
}

async function untilVisible(project: TestProject) {
  let id: string;
  const ask = async () => {
    while ((await project.rest(`/occurrences/${id}`)).status !== 200);
  };
  return measure(ask, async () => {
    await sleep(100);
    id = await project.notify();
  });
}

export async function measureStorm(server: Server) {
  const visible = await untilVisible(await server.createProject());
  await server.request('/login');
  const idle = memoryOf(server);
  const empty = (await rateOf(server.url, [rawRequest('/api/health')])).rate;

  let peak = 0;
  const sampling = setInterval(() => (peak = Math.max(peak, memoryOf(server))), 2000).unref();
  // These two grow by dead rows until the next vacuum, and not with the number of reports.
  const kept = () => bytesOnDisk(server, "relname NOT IN ('inbox', 'bugs')");
  const before = await kept();
  const storms = [];
  for (const bugs of [1, 1000])
    storms.push({ bugs, ...(await filing(server, (project) => railsRequests(project, bugs))) });
  const each = Math.round(((await kept()) - before) / (storms[0].sent + storms[1].sent));
  const sentry = await filing(server, sentryRequests);
  clearInterval(sampling);

  const rows = [['The empty route, `/api/health`', `${empty} a second`, '']];
  for (const { bugs, rate, kilobytes } of storms) {
    const plain = await plainRate(server, bugs);
    rows.push(
      [`${kilobytes} KB reports on ${bugs === 1 ? 'one bug' : `${bugs} bugs`}, filed`, `${rate} a second`, ''],
      ['... against the empty route', (rate / empty).toFixed(2), verdict('0.5; aim 0.8', rate >= empty / 2)],
      [`... against the plain route (${plain} a second)`, (rate / plain).toFixed(1), verdict('3', rate >= 3 * plain)],
    );
  }
  printTable(
    ['Intake', 'Figure', 'Target'],
    [
      ...rows,
      [`${sentry.kilobytes} KB Sentry events, filed`, `${sentry.rate} a second`, verdict('300', sentry.rate >= 300)],
      ['From acknowledgement to visible, p95', `${visible.p95} ms`, verdict('250 ms', visible.p95 < 250)],
      ['Memory, idle', `${idle} MB`, verdict('500 MB', idle < 500)],
      ['Memory, highest in these storms', `${peak} MB`, verdict('1000 MB', peak < 1000)],
      ['Disk for each 5 KB report', `${each} bytes`, verdict('2000 bytes', each < 2000)],
    ],
  );
}
