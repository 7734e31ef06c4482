import { Readable } from 'node:stream';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { deployRelease, listDeploysOf } from '@/src/sentry-cli/deploys';
import { createRelease } from '@/src/sentry-cli/releases';
import { marrow, privateServer } from '../../support/integration';
import { envelopeOf, item, raised } from '../../support/sentry';

const PACKED = '{}\n{"type":"event"}\n{"message":"packed"}\n';
/** The same, from the zstd command. */
const ZSTD = Buffer.from('KLUv/QRYSQEAe30KeyJ0eXBlIjoiZXZlbnQifQp7Im1lc3NhZ2UiOiJwYWNrZWQifQrpZ0ek', 'base64');
const ID = 'c0ffee00c0ffee00c0ffee00c0ffee00';

test('takes each compression, a chunked body, and both routes with or without their slash', async () => {
  const project = await marrow.createProject();
  const replies = await Promise.all([
    project.postToSentry(gzipSync(PACKED), { 'content-encoding': 'gzip' }),
    project.postToSentry(deflateSync(PACKED), { 'content-encoding': 'deflate' }),
    project.postToSentry(brotliCompressSync(PACKED), { 'content-encoding': 'br' }),
    project.postToSentry(ZSTD, { 'content-encoding': 'zstd' }),
    project.postToSentry(Readable.from(PACKED.split('').map((each) => Buffer.from(each))), {}, 'envelope'),
    project.postToSentry({ message: 'packed' }, {}, 'store/'),
    project.postToSentry(PACKED, { 'content-type': 'application/x-sentry-envelope' }, 'store'),
  ]);
  expect(replies.map(({ status }) => status)).toEqual(Array(7).fill(200));
  expect(await project.bugs()).toMatchObject([{ message: 'packed', occurrenceCount: 7 }]);
});

test('stores an event that is sent again once, and apart from another project’s with its id', async () => {
  const [project, other] = [await marrow.createProject(), await marrow.createProject()];
  const event = { ...raised('KeyError'), event_id: ID, user: { id: 1 } };
  expect(await Promise.all([project, project, other].map((each) => each.capture(event)))).toEqual([ID, ID, ID]);
  await marrow.settle();
  await project.capture(event);
  for (const each of [project, other]) expect(await each.bugs()).toMatchObject([{ occurrenceCount: 1, userCount: 1 }]);
});

test('acknowledges and counts what it does not store, and asks for a pause of just that', async () => {
  const project = await marrow.createProject();
  const items = ['transaction', 'attachment', 'attachment', 'invention'].map((type) => item(type, {})).join('');
  const { status, headers } = await project.postToSentry(envelopeOf({ message: 'kept' }) + items);
  expect([status, headers.get('x-sentry-rate-limits')]).toEqual([200, '3600:transaction;attachment:project']);
  await expect
    .poll(async () => (await project.rest('/unstored')).json.items)
    .toMatchObject([
      { reason: 'attachment', count: 2 },
      { reason: 'other', count: 1 },
      { reason: 'transaction', count: 1 },
    ]);
  expect(await project.bugs()).toMatchObject([{ message: 'kept' }]);
});

test('refuses in a way that a page of any origin can read', async () => {
  const [project, other] = [await marrow.createProject(), await marrow.createProject()];
  const post = (id, body, query = '') => marrow.request(`/api/${id}/envelope/${query}`, { body });
  const replies = [
    await post(project.id, PACKED),
    await post(project.id, PACKED, '?sentry_key=nobody'),
    await post(other.id, envelopeOf({}, { dsn: project.dsn })),
    await project.postToSentry('{}\n{"type":"event","length":99}\n{}'),
    await project.postToSentry(envelopeOf({ message: 'x'.repeat(5 * 2 ** 20) })),
  ];
  expect(replies.map(({ status, json }) => `${status} ${json.error.code}`)).toEqual([
    '403 missing_key',
    '403 unknown_key',
    '403 other_project',
    '400 invalid_envelope',
    '413 too_large',
  ]);
  for (const { headers, json } of replies) {
    expect([headers.get('access-control-allow-origin'), headers.get('x-sentry-error')]).toEqual([
      '*',
      json.error.message,
    ]);
  }
  const { status, headers } = await marrow.request(`/api/${project.id}/envelope/`, { method: 'OPTIONS' });
  expect([status, headers.get('access-control-expose-headers')]).toEqual([
    200,
    expect.stringContaining('x-sentry-rate-limits'),
  ]);
});

test('limits the rate of errors, which other items do not use up', async () => {
  const project = await (
    await privateServer({ env: { MARROW_RATE_LIMIT: '1' }, args: ['--role', 'web'] })
  ).createProject();
  for (let sent = 0; sent < 3; sent++) await project.postToSentry(`{}\n${item('span', {})}`);
  await project.capture({ message: 'first' });
  const { status, headers } = await project.postToSentry(PACKED);
  expect([status, headers.get('x-sentry-rate-limits')]).toEqual([
    429,
    `${headers.get('retry-after')}:error;default:key`,
  ]);
});

test('dates a deploy by its arrival where sentry-cli gives a time in the future', async () => {
  const projectIds = [(await marrow.createProject()).id];
  await createRelease(projectIds, '1.0', {});
  const before = Date.now();
  await deployRelease(projectIds, '1.0', { environment: 'production', dateFinished: new Date('2999-01-01') });
  expect(await listDeploysOf(projectIds, '1.0')).toEqual([
    { environment: 'production', dateFinished: expect.toSatisfy((time) => time >= before && time <= Date.now()) },
  ]);
});
