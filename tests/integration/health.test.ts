import { afterAll, beforeAll, expect, test } from 'vitest';
import { MAX_BATCH_REPORTS } from '@/src/digest/inbox';
import { enqueue, fileMany } from '../support/inbox';
import { marrow } from '../support/integration';
import { bodyOf } from '../support/reply';
import { envelopeOf } from '../support/sentry';
import { Server } from '../support/server';
import { reportWith } from '../support/squash';

const TOKEN = 'a-token-for-prometheus';
/** It has no worker, so reports stay in the inbox. */
let server: Server;

beforeAll(async () => {
  const env = { MARROW_BACKLOG_LIMIT: '3', MARROW_METRICS_TOKEN: TOKEN };
  server = await Server.launch({ env, args: ['--role', 'web'] });
});
afterAll(() => server.remove());

const healthOf = async ({ marrow, slug }) =>
  bodyOf(await marrow.rest('/health')).projects.find((each) => each.slug === slug);
const metrics = (token = TOKEN) => server.request('/api/metrics', { headers: { authorization: `Bearer ${token}` } });

test('a backlog past its limit gets 429 in that project alone, shows in health and metrics, and ends by itself', async () => {
  const [project, other] = [await server.createProject(), await server.createProject()];
  await enqueue(
    project,
    [1, 2, 3].map(() => reportWith({})),
  );
  const refused = await project.post(project.report());
  expect([refused.status, refused.json.error.code, refused.headers.get('retry-after')]).toEqual([
    429,
    'backlog_full',
    '5',
  ]);
  expect((await project.postToSentry(envelopeOf({}))).headers.get('x-sentry-rate-limits')).toMatch(/^5:error/);
  await project.post(project.report({ class_name: undefined }));
  await project.deploy({ revision: 'the-fix' });
  await other.notify();

  await expect.poll(async () => (await healthOf(project)).unstored).toEqual({ backlogFull: 2, invalid: 1 });
  expect(await healthOf(project)).toMatchObject({ pending: 3, waitSeconds: expect.toSatisfy((wait) => wait > 0) });
  expect((await metrics()).text.split('\n')).toEqual(
    expect.arrayContaining([
      'marrow_reports_accepted_total 1',
      'marrow_reports_refused_total{code="backlog_full"} 2',
      `marrow_inbox_pending{project="${project.slug}"} 3`,
      'marrow_workers 0',
    ]),
  );

  await server.sql('DELETE FROM inbox');
  await expect.poll(async () => (await project.post(project.report())).status).toBe(200);
});

test('a large report counts several times toward the backlog', async () => {
  const statusBehind = async (bytes: number) => {
    const project = await server.createProject();
    await enqueue(project, ['x'.repeat(bytes)]);
    return (await project.post(project.report())).status;
  };
  expect([await statusBehind(64 * 1024), await statusBehind(64 * 1024 + 1)]).toEqual([200, 429]);
});

test('a full disk gets 503, and reports are taken again once there is room', async () => {
  const project = await server.createProject();
  await server.sql(`
    CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
    CREATE TRIGGER full_disk BEFORE INSERT ON inbox EXECUTE FUNCTION full_disk()`);
  expect((await project.post(project.report())).status).toBe(503);
  await server.sql('DROP TRIGGER full_disk ON inbox');
  expect((await project.post(project.report())).status).toBe(200);
});

test('metrics take their own token, and are off without one', async () => {
  expect((await metrics(server.address.token)).status).toBe(401);
  expect((await marrow.request('/api/metrics')).status).toBe(404);
});

test('a storm in one project lets another’s report through after one batch', async () => {
  const [stormy, quiet] = [await marrow.createProject(), await marrow.createProject()];
  const report = JSON.stringify({ ...reportWith({}), id: 'ID' });
  await marrow.sql(
    `INSERT INTO inbox (project_id, report)
     SELECT CASE WHEN place > 0 THEN $1::int ELSE $2 END, replace($3, '"ID"', to_json(md5(random()::text))::text)
     FROM generate_series(${4 * MAX_BATCH_REPORTS}, 0, -1) AS place`,
    [stormy.id, quiet.id, report],
  );
  await marrow.settle();
  // Transactions are numbered in their order.
  const [{ earlier }] = await marrow.sql(
    `SELECT count(*)::int AS earlier FROM occurrences
     WHERE project_id = $1 AND age(xmin) > (SELECT age(xmin) FROM occurrences WHERE project_id = $2)`,
    [stormy.id, quiet.id],
  );
  expect(earlier).toBeLessThanOrEqual(MAX_BATCH_REPORTS);
});

test('an event that is sent twice counts as dropped', async () => {
  const project = await marrow.createProject();
  await fileMany(project, [{}]);
  for (let times = 0; times < 2; times++) await project.capture({ event_id: 'a'.repeat(32), message: 'twice' });
  await marrow.settle();
  expect(await healthOf(project)).toMatchObject({ filed: 2, unstored: { repeat: 1 } });
});

test('pages carry a policy whose nonce is new each time and on every script', async () => {
  const [first, second] = [await marrow.request('/login'), await marrow.request('/login')];
  const nonceOf = ({ headers }) => /script-src 'nonce-(.+?)'/.exec(headers.get('content-security-policy'))[1];
  expect(nonceOf(first)).not.toBe(nonceOf(second));
  expect(new Set(first.text.match(/<script[^>]*>/g).map((tag) => /nonce="(.+?)"/.exec(tag)?.[1]))).toEqual(
    new Set([nonceOf(first)]),
  );
  expect(Object.fromEntries(first.headers)).toMatchObject({
    'x-frame-options': 'DENY',
    'x-content-type-options': 'nosniff',
  });
});

test.each(['/projects/%ff', '/api/rest/v1/projects/a%00b'])('the path %s gets 400', async (path) => {
  expect((await marrow.request(path)).json.error.code).toBe('invalid_path');
});
