import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { findAccountByEmail } from '@/src/accounts/users';
import { ADVISORY_LOCKS } from '@/src/db/advisory-locks';
import { inTransaction } from '@/src/db/query';
import { lockForRewriting } from '@/src/db/rewriting';
import { reopenJob } from '@/src/lifecycle/reopen';
import { Random } from '@/src/report/random';
import { FETCH_TIMEOUT_MS } from '@/src/repository/limits';
import { findDestinations } from '@/src/search/jump';
import { HOUR } from '@/src/search/time';
import { expectCountersToMatchRows } from '../../support/counters';
import { fileMany } from '../../support/inbox';
import { marrow } from '../../support/integration';
import { crashIn, scriptError, scriptThreads, sourceMap, symbolTable, uploadSourceMap } from '../../support/maps';
import { bodyOf } from '../../support/reply';
import { waitFor } from '../../support/wait';

const patch = (project, number, body) => project.rest(`/bugs/${number}`, { method: 'PATCH', body });
const summary = (bugs) => bugs.map(({ culprit, occurrenceCount }) => `${culprit.file} ${occurrenceCount}`).sort();

test('splits a large bug by a late map, with counters and tallies exact', async () => {
  const project = await marrow.createProject();
  const random = new Random('late');
  const sent = Array.from({ length: 1500 }, (_, index) =>
    scriptError(1 + (index % 2), {
      ...(index % 5 === 0 && { revision: 'another' }),
      user_id: `u${random.integer(1, 400)}`,
      hostname: `app${index % 2}`,
      occurred_at: new Date(Date.now() - random.fraction() * 50 * HOUR).toISOString(),
    }),
  );
  await fileMany(project, sent);
  expect(summary(await project.bugs())).toEqual(['https://shop.example/app.js 1500']);
  await waitFor(
    'tallies',
    async () =>
      (await marrow.sql('SELECT FROM tally_sheets WHERE (project_id, bug_number) = ($1, 1)', [project.id])).length,
  );

  await uploadSourceMap(project, sourceMap(['src/cart.ts', 'src/pay.ts']));
  expect(summary(await project.bugs())).toEqual([
    'https://shop.example/app.js 300',
    'src/cart.ts 600',
    'src/pay.ts 600',
  ]);
  await expectCountersToMatchRows(project);
  const hosts = async (prefix) =>
    (await project.rest(`${prefix}/aggregate?field=hostname`)).json.fields[0].values.map(({ count }) => count);
  expect([await hosts('/bugs/1'), await hosts('/bugs/2'), await hosts('')]).toEqual([[150, 150], [600], [750, 750]]);

  const next = await project.occurrence(await project.notify(scriptError(1, { revision: 'another' })));
  expect([next.bugNumber, next.number]).toEqual([1, 1501]);
});

test('hands an emptied bug’s assignee, status and links on, however often its occurrences move', async () => {
  const project = await marrow.createProject();
  const { id } = await project.occurrence(await project.notify(scriptError(1)));
  await patch(project, 1, { assignee: 'admin@example.com', status: 'irrelevant' });
  for (const source of ['src/wrong.ts', 'src/cart.ts']) {
    await uploadSourceMap(project, sourceMap([source]));
    await marrow.settle();
  }
  const heir = {
    number: 3,
    assignee: 'admin@example.com',
    status: 'irrelevant',
    occurrenceCount: 1,
    culprit: { file: 'src/cart.ts', line: 2 },
  };
  expect(await project.bugs()).toMatchObject([heir]);
  for (const number of [1, 2]) expect((await project.rest(`/bugs/${number}`)).json).toMatchObject(heir);
  const [{ frames, sentFrames }] = (await project.occurrence(id)).threads;
  expect([frames[0].file, sentFrames[0].file]).toEqual(['src/cart.ts', 'https://shop.example/app.js']);
  expect(await marrow.sql('SELECT FROM traces WHERE project_id = $1', [project.id])).toHaveLength(1);
});

test('joins occurrences to a bug that exists, which keeps its own status and assignee', async () => {
  const project = await marrow.createProject();
  const other = await marrow.createUser({ admin: true });
  await uploadSourceMap(project, sourceMap(['src/cart.ts']), { revision: 'older' });
  await project.notify(scriptError(1, { revision: 'older', user_id: 'ada' }));
  await project.occurrence(await project.notify(scriptError(1, { user_id: 'ada' })));
  await patch(project, 1, { assignee: 'admin@example.com' });
  await patch(project, 2, { assignee: other.email, status: 'irrelevant' });

  await uploadSourceMap(project, sourceMap(['src/cart.ts']));
  expect(await project.bugs()).toMatchObject([
    { number: 1, occurrenceCount: 2, userCount: 1, status: 'open', assignee: 'admin@example.com' },
  ]);
  expect(await marrow.sql('SELECT number, assignee_id FROM former_bugs WHERE project_id = $1', [project.id])).toEqual([
    { number: 2, assignee_id: other.id },
  ]);
});

test('leaves a fingerprinted bug where it is, and gives it the real place', async () => {
  const project = await marrow.createProject();
  await project.occurrence(await project.notify(scriptError(1, { fingerprint: 'checkout' })));
  await uploadSourceMap(project, sourceMap(['src/cart.ts']));
  expect(await project.bugs()).toMatchObject([{ number: 1, culprit: { file: 'src/cart.ts', line: 2 } }]);
});

test('misses no report that arrives while its map does', async () => {
  const project = await marrow.createProject();
  const revisions = Array.from({ length: 8 }, (_, index) => `release-${index}`);
  await Promise.all(
    revisions.map(async (revision) => {
      let uploaded = false;
      const upload = uploadSourceMap(project, sourceMap(['src/cart.ts']), { revision }).finally(
        () => (uploaded = true),
      );
      for (let sent = 0; sent < 200 && !uploaded; sent++) await project.notify(scriptError(1, { revision }));
      await upload;
    }),
  );
  expect((await project.bugs()).map(({ culprit }) => culprit.file)).toEqual(['src/cart.ts']);
  await expectCountersToMatchRows(project);
});

test('does not let a dismissed bug hide an open one that joins it later', async () => {
  const project = await marrow.createProject();
  for (const revision of ['one', 'two'])
    await project.occurrence(await project.notify(scriptError(1, { revision, message: revision })));
  await patch(project, 1, { status: 'irrelevant' });
  const statuses = [];
  for (const revision of ['one', 'two']) {
    await uploadSourceMap(project, sourceMap(['src/cart.ts']), { revision });
    statuses.push((await project.bugs({ q: 'cart.ts' }))[0].status);
  }
  expect(statuses).toEqual(['irrelevant', 'open']);
  const admin = await findAccountByEmail('admin@example.com');
  expect((await findDestinations(admin, '#1', project.slug))[0]).toMatchObject({ slug: project.slug, bugNumber: 3 });
});

test('keeps what a deleted map resolved when another map of its revision comes', async () => {
  const project = await marrow.createProject();
  await uploadSourceMap(project, sourceMap(['src/cart.ts']));
  await project.occurrence(await project.notify(scriptError(1)));
  await project.rest(`/maps/${(await project.rest('/maps')).json.items[0].id}`, { method: 'DELETE' });
  await uploadSourceMap(project, sourceMap(['src/other.ts']), { file: 'other.js' });
  expect(summary(await project.bugs())).toEqual(['src/cart.ts 1']);
});

test('keeps what a deleted symbol table resolved when a source map comes for the same report', async () => {
  const project = await marrow.createProject();
  const symbolication = symbolTable('total');
  await marrow.request('/api/1.0/symbolication', { body: { api_key: project.apiKey, symbolication } });
  const crash = crashIn(symbolication);
  const backtraces = [...crash.backtraces, { ...scriptThreads(1)[0], faulted: false }];
  await project.occurrence(await project.notify({ ...crash, backtraces }));
  await project.rest(`/maps/${(await project.rest('/maps')).json.items[0].id}`, { method: 'DELETE' });
  await uploadSourceMap(project, sourceMap(['src/cart.ts']));
  expect(summary(await project.bugs())).toEqual(['Shop/Cart.m 1']);
});

test('keeps what a deleted Java map resolved when a source map comes for the same report', async () => {
  const project = await marrow.createProject();
  const { api_key, environment } = project.report();
  await project.deploy({ revision: project.report().revision, build: '7' });
  const mapping = deflateSync('shop.Cart -> a.a:\n    1:9:void total() -> b\n').toString('base64');
  bodyOf(await marrow.request('/api/1.0/deobfuscation', { body: { api_key, environment, build: '7', mapping } }));
  const frame = { type: 'obfuscated', class_name: 'a.a', symbol: 'b', file: 'SourceFile', line: 3 };
  const backtraces = [
    { faulted: true, backtrace: [frame] },
    { ...scriptThreads(1)[0], faulted: false },
  ];
  const id = await project.notify({ client: 'android', build: '7', backtraces });
  const topSymbol = async () => (await project.occurrence(id)).threads[0].frames[0].symbol;
  expect(await topSymbol()).toContain('total');
  await project.rest(`/maps/${(await project.rest('/maps')).json.items[0].id}`, { method: 'DELETE' });
  await uploadSourceMap(project, sourceMap(['src/cart.ts']));
  expect(await topSymbol()).toContain('total');
});

test('holds back a reopening while the occurrence may yet move, but not for ever', async () => {
  const project = await marrow.createProject();
  await project.occurrence(await project.notify(scriptError(1)));
  await patch(project, 1, { status: 'fixed' });
  const status = async () => bodyOf(await project.rest('/bugs/1')).status;
  // As if a late map were being applied, and never got to its end.
  await marrow.sql('UPDATE map_demands SET resume_at = first_serial WHERE project_id = $1', [project.id]);
  await project.notify(scriptError(1));
  const waiting = `SELECT payload FROM graphile_worker._private_jobs WHERE payload ->> 'projectId' = $1 AND payload ->> 'waitingSince' IS NOT NULL`;
  const { payload } = await waitFor('the job to wait', async () => (await marrow.sql(waiting, [project.id]))[0]);
  expect(await status()).toBe('fixed');
  await reopenJob.run({ ...payload, waitingSince: Date.now() - FETCH_TIMEOUT_MS }, new AbortController().signal);
  expect(await status()).toBe('open');
});

test('waits for a rewrite of fields instead of updating the same rows beside it', async () => {
  const project = await marrow.createProject();
  const { id } = await project.occurrence(await project.notify(scriptError(1, { user_data: { seats: '3' } })));
  await inTransaction(async (query) => {
    await lockForRewriting(query, project.id);
    await uploadSourceMap(project, sourceMap(['src/cart.ts']));
    await project.rest('/fields/seats', { method: 'PUT', body: { type: 'integer' } });
    const waiting = () =>
      marrow.sql(`SELECT FROM pg_locks WHERE NOT granted AND (classid, objid) = ($1, $2)`, [
        ADVISORY_LOCKS.rewriting,
        project.id,
      ]);
    await expect.poll(waiting).toHaveLength(2);
  });
  const { bugNumber } = await project.occurrence(id);
  expect((await project.rest(`/bugs/${bugNumber}/occurrences`)).json.items).toMatchObject([
    { bugNumber: 2, fields: { 'user_data.seats': 3 } },
  ]);
});
