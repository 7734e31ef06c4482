import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { ADVISORY_LOCKS } from '@/src/db/advisory-locks';
import { connect } from '@/src/db/connect';
import { failingAt, TestRepository } from '../../support/git';
import { marrow, privateServer } from '../../support/integration';
import type { TestProject } from '../../support/project';

let repository: TestRepository;
let project: TestProject;

beforeEach(async () => {
  repository = new TestRepository();
  project = await marrow.createProject({ repository: repository.folder });
  return () => repository.remove();
});

async function verdict(bug = 1) {
  await marrow.settle();
  return (await project.rest(`/bugs/${bug}/blame`)).json;
}

test('names the commit that wrote the line, with its author and its diff', async () => {
  repository.commit({ 'lib/cart.rb': 'def total\n  0\nend\n' }, { daysAgo: 3 });
  const guilty = repository.commit(
    { 'lib/cart.rb': 'def total\n  sum!\nend\n' },
    { author: 'Grace', message: 'Sum the cart\n\nAt last.', daysAgo: 2 },
  );
  const revision = repository.commit({ 'lib/cart.rb': '# Money\ndef total\n      sum!\nend\n' });
  await project.notify(failingAt(revision, ['/srv/shop/lib/cart.rb', 3]));
  const author = { commit: guilty, authorName: 'Grace', authorEmail: 'grace@example.com' };
  expect((await project.bugs())[0].blame).toEqual(author);
  expect(await verdict()).toEqual({
    revision,
    absence: null,
    suspect: {
      ...author,
      committedAt: expect.any(String),
      subject: 'Sum the cart',
      file: 'lib/cart.rb',
      line: 3,
      diff: ' def total\n-  0\n+  sum!\n end',
      diffIndex: 2,
    },
  });
});

test('prefers a fresh change to a caller over an old line that raised', async () => {
  repository.commit({ 'cart.rb': 'raise\n', 'checkout.rb': 'total\n' }, { daysAgo: 400 });
  const fresh = repository.commit({ 'checkout.rb': 'total(nil)\n' });
  await project.notify(failingAt(fresh, ['cart.rb', 1], ['checkout.rb', 1]));
  expect((await verdict()).suspect).toMatchObject({ commit: fresh, file: 'checkout.rb' });
});

test("follows a renamed file, a tag as the revision, and today's .mailmap", async () => {
  const guilty = repository.commit({ 'old.rb': 'one\ntwo\n' });
  repository.git(['mv', 'old.rb', '--', '-new *é.rb']);
  repository.commit({}, { author: 'mover' });
  repository.git(['tag', 'v1.0']);
  repository.commit({ '.mailmap': 'Ada King <king@example.com> <ada@example.com>\n' });
  await project.notify(failingAt('v1.0', ['-new *é.rb', 2]));
  expect((await verdict()).suspect).toMatchObject({
    commit: guilty,
    authorName: 'Ada King',
    authorEmail: 'king@example.com',
    diff: '+one\n+two',
  });
});

test("blames a bug once for each revision, and an unknown one leaves the bug's suspect", async () => {
  const first = repository.commit({ 'cart.rb': 'one\n' });
  await Promise.all(Array.from({ length: 20 }, () => project.notify(failingAt(first, ['cart.rb', 1]))));
  await marrow.settle();
  const second = repository.commit({ 'cart.rb': 'two\n' });
  for (const revision of [second, first, 'f'.repeat(40)]) await project.notify(failingAt(revision, ['cart.rb', 1]));
  expect(await project.bugs()).toMatchObject([{ occurrenceCount: 23, blame: { commit: second } }]);
  const rows = await marrow.sql('SELECT outcome FROM blames WHERE project_id = $1 ORDER BY 1', [project.id]);
  expect(rows.map(({ outcome }) => outcome)).toEqual(['found', 'found', 'unknownRevision']);
});

test('says why there is no suspect', async () => {
  const revision = repository.commit({ 'cart.rb': 'one\n' });
  const cases = [
    ['notInRepository', failingAt(revision, ['other.rb', 1])],
    ['notInRepository', failingAt(revision, ['cart.rb', 2])],
    ['noFrames', failingAt(revision, ['/usr/lib/ruby/gems/3.2.0/gems/rack-3.0.0/lib/rack.rb', 1])],
    ['unknownRevision', failingAt('--all', ['cart.rb', 1])],
    ['unknownRevision', failingAt('HEAD~0', ['cart.rb', 1])],
    ['notRequested', { ...failingAt(undefined, ['cart.rb', 1]), build: '7' }],
  ] as const;
  for (const [index, [absence, report]] of cases.entries()) {
    await project.notify({ ...report, class_name: `Error${'x'.repeat(index)}` });
    expect(await verdict(index + 1)).toMatchObject({ suspect: null, absence });
  }
});

test('keeps reports while the repository is gone, and blames them once it is back', async () => {
  const { failed } = (await marrow.rest('/status')).json;
  const revision = repository.commit({ 'cart.rb': 'one\n' });
  fs.renameSync(repository.folder, `${repository.folder}-away`);
  await project.notify(failingAt(revision, ['cart.rb', 1]));
  expect(await verdict()).toMatchObject({ absence: 'notFound' });
  expect((await project.rest('/repository')).json).toMatchObject({ failure: 'notFound', fetchedAt: null });
  expect((await marrow.rest('/status')).json).toEqual({ pending: 0, failed });

  fs.renameSync(`${repository.folder}-away`, repository.folder);
  expect((await project.rest('/repository/fetch', { method: 'POST' })).status).toBe(202);
  expect((await verdict()).suspect.commit).toBe(revision);
  expect((await project.rest('/repository')).json).toMatchObject({ failure: null, fetching: false });
});

test('blames on the timer at a revision that a deploy has fetched since it was missed', async () => {
  const revision = repository.commit({ 'cart.rb': 'one\n' });
  await project.notify(failingAt('v1', ['cart.rb', 1]));
  expect(await verdict()).toMatchObject({ absence: 'unknownRevision' });
  repository.git(['tag', 'v1']);
  await project.deploy({ revision: repository.commit({}) });
  await marrow.settle();
  await marrow.sql("UPDATE repositories SET polled_at = now() - interval '5 minutes' WHERE project_id = $1", [
    project.id,
  ]);
  await expect.poll(async () => (await verdict()).suspect?.commit).toBe(revision);
});

test('makes a mirror anew that has been damaged', async () => {
  const revision = repository.commit({ 'cart.rb': 'one\n', 'tax.rb': 'one\n' });
  await project.notify(failingAt(revision, ['cart.rb', 1]));
  await marrow.settle();
  const mirrors = path.join(marrow.dataDir, 'mirrors', String(project.id));
  fs.rmSync(path.join(mirrors, fs.readdirSync(mirrors)[0], 'objects'), { recursive: true });
  await project.notify(failingAt(revision, ['tax.rb', 1]));
  expect((await verdict(2)).suspect.commit).toBe(revision);
});

test('blames the bugs that a project had before its repository, and forgets all when it is disconnected', async () => {
  const revision = repository.commit({ 'cart.rb': 'one\n' });
  // As in a bare repository whose default branch was never pushed.
  repository.git(['symbolic-ref', 'HEAD', 'refs/heads/unborn']);
  project = await marrow.createProject();
  await project.notify(failingAt(revision, ['cart.rb', 1]));
  expect(await verdict()).toMatchObject({ absence: 'noRepository' });
  await project.rest('/repository', { method: 'PUT', body: { url: repository.folder } });
  expect((await verdict()).suspect.commit).toBe(revision);

  expect((await project.rest('/repository', { method: 'DELETE' })).status).toBe(204);
  expect(await project.bugs()).toMatchObject([{ blame: null }]);
  expect(fs.existsSync(path.join(marrow.dataDir, 'mirrors', String(project.id)))).toBe(false);
});

test("the project's patterns decide which frames are grouped by and blamed", async () => {
  const revision = repository.commit({ 'lib/sdk/http.rb': 'one\n', 'vendor/ours/pay.rb': 'one\n' });
  const patterns = { applicationPaths: ['vendor/ours/'], libraryPaths: ['*/sdk/'] };
  await project.rest('/code-paths', { method: 'PUT', body: patterns });
  expect((await project.rest('/code-paths')).json).toEqual(patterns);
  await project.notify(failingAt(revision, ['lib/sdk/http.rb', 1], ['vendor/ours/pay.rb', 1]));
  expect((await project.bugs())[0].culprit.file).toBe('vendor/ours/pay.rb');
  expect((await verdict()).suspect.file).toBe('vendor/ours/pay.rb');
});

test('without the settings, a path and a loopback address are refused by name, and no project is made', async () => {
  const strict = await privateServer({ args: ['--role', 'web'] });
  for (const [url, cause] of [
    [repository.folder, 'MARROW_ALLOW_LOCAL_REPOSITORIES'],
    [`${marrow.url.replace('http', 'https')}/shop.git`, 'MARROW_OUTBOUND_ALLOW'],
    [`file://${repository.folder}`, 'Other transports'],
  ]) {
    const { status, json } = await strict.rest('/projects', { body: { slug: 'refused', repository: url } });
    expect([status, json.error]).toMatchObject([
      422,
      { fields: ['repository'], message: expect.stringContaining(cause) },
    ]);
  }
  expect((await strict.rest('/projects/refused')).status).toBe(404);

  const existing = await strict.createProject();
  const { json } = await existing.rest('/repository', { method: 'PUT', body: { url: repository.folder } });
  expect(json.error.code).toBe('repository_local');
});

describe('grouped by the blamed line', () => {
  beforeEach(async () => {
    await project.rest('/repository', { method: 'PUT', body: { url: repository.folder, groupByBlame: true } });
    await marrow.settle();
  });

  /** The count of each bug by its number, after these reports. */
  async function countsAfter(...reports: object[]) {
    for (const report of reports) await project.notify(report);
    return Object.fromEntries((await project.bugs()).map((bug) => [bug.number, bug.occurrenceCount]));
  }

  test('one line is one bug by any route and after edits above it, and a rewritten line is another', async () => {
    const first = repository.commit({ 'cart.rb': 'raise\n', 'web.rb': 'total\n', 'job.rb': 'total\n' });
    expect(await countsAfter(failingAt(first, ['cart.rb', 1], ['web.rb', 1]))).toEqual({ 1: 1 });
    expect(await countsAfter(failingAt(first, ['cart.rb', 1], ['job.rb', 1]))).toEqual({ 1: 2 });
    const shifted = repository.commit({ 'cart.rb': '# Money\nraise\n' });
    expect(await countsAfter(failingAt(shifted, ['cart.rb', 2], ['job.rb', 1]))).toEqual({ 1: 3 });

    const rewritten = repository.commit({ 'cart.rb': '# Money\nfail\n' });
    const again = failingAt(rewritten, ['cart.rb', 2], ['web.rb', 1]);
    // Number 2 was the second route's until its line was known. The shifted line needed no such bug.
    expect(await countsAfter(again, again)).toEqual({ 1: 3, 3: 2 });
    expect(await project.bugs()).toMatchObject([
      { blame: { commit: rewritten }, grouping: { by: 'blamedLine', commit: rewritten, file: 'cart.rb', line: 2 } },
      { blame: { commit: first }, grouping: { by: 'blamedLine', commit: first, file: 'cart.rb', line: 1 } },
    ]);
  });

  const statuses = async () => Object.fromEntries((await project.bugs()).map((bug) => [bug.number, bug.status]));
  const mark = (number: number, status: string) =>
    project.rest(`/bugs/${number}`, { method: 'PATCH', body: { status } });

  /** Holds up the fetch of a new revision, so that its report is judged while it is still in the bug that was guessed. */
  async function passThroughGuess(line: number) {
    const otherProcess = await connect(marrow.databaseUrl);
    await otherProcess.query('SELECT pg_advisory_lock($1, $2)', [ADVISORY_LOCKS.fetching, project.id]);
    await project.notify(failingAt(repository.commit({}), ['cart.rb', line]));
    const unjudged = `SELECT FROM inbox UNION ALL SELECT FROM graphile_worker._private_jobs
      WHERE payload ->> 'projectId' = $1 AND payload ->> 'occurrenceId' IS NOT NULL AND payload ->> 'waitingSince' IS NULL`;
    await expect.poll(() => marrow.sql(unjudged, [project.id])).toEqual([]);
    await otherProcess.end();
  }

  test.each(['fixed', 'irrelevant'])(
    'another line neither reopens the %s bug that it passes through, nor takes its status',
    async (status) => {
      const revision = repository.commit({ 'cart.rb': 'one\ntwo\n' });
      await countsAfter(failingAt(revision, ['cart.rb', 1]));
      await mark(1, status);
      await passThroughGuess(2);
      expect(await statuses()).toEqual({ 1: status, 2: 'open' });
    },
  );

  test.each([1, 2])('a report reopens the fixed bug of its line %i, whichever was guessed', async (line) => {
    const revision = repository.commit({ 'cart.rb': 'one\ntwo\n' });
    for (const each of [1, 2]) await countsAfter(failingAt(revision, ['cart.rb', each]));
    for (const number of [1, 2]) await mark(number, 'fixed');
    await passThroughGuess(line);
    expect(await statuses()).toEqual({ 1: 'fixed', 2: 'fixed', [line]: 'open' });
  });

  test('reports keep the usual rules while the repository is gone, and part by line once it is back', async () => {
    const revision = repository.commit({ 'cart.rb': 'one\ntwo\n' });
    fs.renameSync(repository.folder, `${repository.folder}-away`);
    const reports = [1, 2, 2].map((line) => failingAt(revision, ['cart.rb', line]));
    expect(await countsAfter(...reports)).toEqual({ 1: 3 });
    fs.renameSync(`${repository.folder}-away`, repository.folder);
    await project.rest('/repository/fetch', { method: 'POST' });
    expect(Object.values(await countsAfter()).sort()).toEqual([1, 2]);
    for (const { number, grouping } of await project.bugs())
      expect((await verdict(number)).suspect.line).toBe(grouping.line);
  });
});
