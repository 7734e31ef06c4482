import { once } from 'node:events';
import http from 'node:http';
import { deflateRawSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { prisma } from '@/src/db/prisma';
import { acceptReport } from '@/src/intake/accept';
import { admit } from '@/src/intake/admit';
import { stringifyJson } from '@/src/report/json';
import { MAX_REPORT_BYTES } from '@/src/report/limits';
import { marrow, privateServer } from '@/tests/support/integration';
import { oddChanges } from '@/tests/support/odd-json';
import { RECORDED_KEY, recordings, reportWith } from '@/tests/support/squash';

it('answers each recorded request as its client expects, and files every error', async () => {
  const project = await marrow.createProject();
  for (const { name, method, path, headers, body, expect: expected } of recordings) {
    if (!/notify|deploy/.test(path)) continue;
    const sent = body.replaceAll(RECORDED_KEY, project.apiKey) || undefined;
    const reply = await marrow.request(path, { method, headers, body: sent });
    expect(reply.status, name).toBe(expected.status);
    if (expected.class_name) expect((await project.occurrence(reply.json.id)).className).toBe(expected.class_name);
  }
});

it('replies with an id alone, or with warnings that the occurrence keeps', async () => {
  const project = await marrow.createProject();
  const plain = await marrow.request('/api/1.0/notify.json', { body: project.report() });
  expect(plain.json).toEqual({ id: expect.stringMatching(/^[0-9a-f]{32}$/) });

  const { id, warnings } = (await project.post(project.report({ pid: 'n/a' }))).json;
  expect(warnings).toEqual([
    { code: 'invalidField', field: 'pid', message: 'pid is not a whole number, so it is kept as user data.' },
  ]);
  expect(await project.occurrence(id)).toMatchObject({ warnings, userData: { pid: 'n/a' } });
});

it('files a compressed UTF-16 report of 10,000 frames and a 64-bit id', async () => {
  const project = await marrow.createProject();
  const backtrace = Array.from({ length: 10_000 }, (_, index) => ['a.rb', index + 1, 'recurse']);
  const text = stringifyJson(project.report({ order: 608548899684111178n, backtraces: [['main', true, backtrace]] }));
  const body = deflateRawSync(Buffer.from(`\ufeff${text}`, 'utf16le'));
  const { id } = (await project.post(body, { 'content-encoding': 'deflate', 'content-type': 'image/png' })).json;
  expect((await project.occurrence(id)).threads[0].frames).toHaveLength(10_000);
  expect((await project.rest(`/occurrences/${id}`)).text).toContain('"order":608548899684111178');
});

it('files whatever it acknowledges, however odd', async () => {
  const project = await marrow.createProject();
  const replies = await Promise.all(
    fc.sample(oddChanges, { seed: 2, numRuns: 200 }).map((odd) => project.post(stringifyJson(project.report(odd)))),
  );
  const refusals = replies.filter(({ status }) => status !== 200).map(({ json }) => json.error.code);
  expect(refusals.filter((code) => code !== 'missing_fields')).toEqual([]);
  await marrow.settle();
  expect(await prisma().occurrence.count({ where: { projectId: project.id } })).toBe(200 - refusals.length);
});

it("applies a change to the project's masking with no restart", async () => {
  const project = await marrow.createProject();
  const storedName = async () => (await project.occurrence(await project.notify({ nickname: 'Zo' }))).userData.nickname;
  expect(await storedName()).toBe('Zo');
  await prisma().project.update({ where: { id: project.id }, data: { maskedKeys: ['nickname'] } });
  await expect.poll(storedName).toBe('[masked]');
});

it("refuses a deleted project's report without failing those committed with it", async () => {
  const [kept, deleted] = [await marrow.createProject(), await marrow.createProject()];
  const senders = await Promise.all([kept, deleted, kept].map(({ apiKey }) => admit(apiKey, 'reports')));
  await prisma().project.delete({ where: { id: deleted.id } });
  const results = await Promise.allSettled(senders.map((sender) => acceptReport(sender, reportWith({}), new Date())));
  expect(results).toMatchObject([{ status: 'fulfilled' }, { reason: { status: 403 } }, { status: 'fulfilled' }]);
  expect(await kept.bugs()).toMatchObject([{ occurrenceCount: 2 }]);
});

it('commits a burst in few transactions, and limits each key and kind apart', async () => {
  const server = await privateServer({ env: { MARROW_RATE_LIMIT: '30' }, args: ['--role', 'web'] });
  const [storm, calm] = [await server.createProject(), await server.createProject()];
  const replies = await Promise.all(Array.from({ length: 60 }, () => storm.post(storm.report())));
  const refused = replies.filter(({ status }) => status !== 200);
  expect(refused.length).toBeGreaterThan(0);
  expect(refused.length).toBeLessThanOrEqual(30);
  for (const { status, headers, json } of refused) {
    expect([status, json.error.message]).toEqual([429, expect.stringContaining('30 reports a minute')]);
    expect(headers.get('retry-after')).toMatch(/^[12]$/);
  }

  const rows = await server.sql('SELECT xmin::text AS transaction, report FROM inbox');
  expect(rows).toHaveLength(60 - refused.length);
  expect(new Set(rows.map(({ transaction }) => transaction)).size).toBeLessThan(rows.length);
  expect(rows.filter(({ report }) => report.includes(storm.apiKey))).toEqual([]);

  expect((await calm.post(calm.report())).status).toBe(200);
  const deploy = { revision: 'abc1234', deployed_at: new Date().toISOString() };
  const body = { project: { api_key: storm.apiKey }, environment: { name: 'production' }, deploy };
  expect((await server.request('/api/1.0/deploy', { body })).status).toBe(200);
});

describe('refusals', () => {
  const deep = JSON.parse('['.repeat(100) + ']'.repeat(100));

  it.each([
    ['an unknown key', { api_key: 'nope' }, 403, 'unknown_key'],
    ['a key with NUL in it', { api_key: 'a\0' }, 403, 'unknown_key'],
    ['a key that is a map', { api_key: { a: 1 } }, 403, 'unknown_key'],
    ['a missing class', { class_name: undefined }, 422, 'missing_fields'],
    ['101 levels', { deep }, 422, 'too_deep'],
    ['more than 5 MiB', { blob: 'x'.repeat(MAX_REPORT_BYTES) }, 413, 'too_large'],
  ])('of %s can be read from another origin', async (_, changes, status, code) => {
    const project = await marrow.createProject();
    const reply = await project.post(project.report(changes));
    expect([reply.status, reply.json.error.code]).toEqual([status, code]);
    expect(reply.headers.get('access-control-allow-origin')).toBe('*');
  });

  it('stop a small body that inflates past the limit', async () => {
    const reply = await marrow.request('/api/1.0/notify', { body: gzipSync(Buffer.alloc(10 * MAX_REPORT_BYTES)) });
    expect([reply.status, reply.json.error.message]).toEqual([413, expect.stringContaining('5 MiB')]);
  });

  function upload(headers = {}) {
    const request = http.request(`${marrow.url}/api/1.0/notify`, { method: 'POST', headers });
    onTestFinished(() => void request.on('error', () => undefined).destroy());
    return request;
  }

  it('come before the end of a body that is too large', async () => {
    const request = upload();
    request.write(Buffer.alloc(MAX_REPORT_BYTES + 1));
    expect((await once(request, 'response'))[0].statusCode).toBe(413);
  });

  it.each([{}, { 'content-length': 8 * MAX_REPORT_BYTES }])(
    'let a client finish sending, with headers %j',
    async (headers) => {
      const request = upload(headers);
      request.write(Buffer.alloc(8 * MAX_REPORT_BYTES));
      const [[response]] = await Promise.all([once(request, 'response'), once(request.end(), 'finish')]);
      expect(response.statusCode).toBe(413);
    },
  );
});

it("allows a preflight's origin, method and headers", async () => {
  const headers = { origin: 'https://shop.example', 'access-control-request-headers': 'content-type,traceparent' };
  const reply = await marrow.request('/api/1.0/notify', { method: 'OPTIONS', headers });
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'access-control-allow-origin': '*',
    'access-control-allow-methods': 'POST',
    'access-control-allow-headers': 'content-type,traceparent',
  });
});
