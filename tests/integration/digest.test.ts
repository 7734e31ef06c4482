import { expect, test } from 'vitest';
import { digestRound } from '@/src/digest/loop';
import { enqueue } from '../support/inbox';
import { marrow, privateServer } from '../support/integration';
import { reportWith } from '../support/squash';

const hoursAgo = (hours) => new Date(Math.floor(Date.now() / 1000 - hours * 3600) * 1000).toISOString();
const trace = (line) => [{ faulted: true, backtrace: [{ file: 'lib/cart.rb', line, symbol: 'total' }] }];

test('counts each report once while several workers compete', async () => {
  const projects = [await marrow.createProject(), await marrow.createProject()];
  for (const project of projects) {
    const reports = Array.from({ length: 1800 }, (_, index) =>
      reportWith({ class_name: `Error${index % 3}`, user_id: `u${index % 30}` }),
    );
    await enqueue(project, reports);
  }
  const work = async () => {
    while ((await digestRound()) > 0);
  };
  await Promise.all([work(), work(), work()]);

  for (const project of projects) {
    const bugs = await project.bugs({ sort: 'count:asc' });
    expect(bugs.map((bug) => [bug.number, bug.occurrenceCount, bug.userCount])).toEqual(
      [1, 2, 3].map((number) => [number, 600, 10]),
    );
    const [stored] = await marrow.sql(
      `SELECT count(*)::int AS rows, max(number) AS highest, (SELECT sum(count)::int FROM bug_hours WHERE project_id = $1) AS hourly
       FROM occurrences WHERE project_id = $1`,
      [project.id],
    );
    expect(stored).toEqual({ rows: 1800, highest: 600, hourly: 1800 });
  }
});

test('sets a report aside that cannot be filed, files the rest of its batch, and retries it on request', async () => {
  const server = await privateServer();
  const project = await server.createProject();
  await server.sql(`ALTER TABLE occurrences ADD CONSTRAINT refuses CHECK (message <> 'refused')`);
  await enqueue(project, [
    reportWith({}),
    reportWith({ message: 'refused', fingerprint: 'x' }),
    '{"cut',
    reportWith({}),
  ]);

  expect((await project.bugs()).map((bug) => [bug.number, bug.occurrenceCount])).toEqual([[1, 2]]);
  expect((await server.rest('/status')).json).toEqual({ pending: 0, failed: 2 });
  expect(await server.sql('SELECT failure FROM inbox ORDER BY id')).toEqual([
    { failure: expect.stringContaining('"refuses"') },
    { failure: expect.stringContaining('SyntaxError') },
  ]);

  await server.sql('ALTER TABLE occurrences DROP CONSTRAINT refuses');
  expect((await server.rest('/status/retry', { method: 'POST' })).json).toEqual({ retried: 2 });
  expect((await project.bugs({ sort: 'count' })).map((bug) => bug.message)).toEqual(['invalid date', 'refused']);
  expect((await server.rest('/status')).json).toEqual({ pending: 0, failed: 1 });
});

test('files the reports of other projects while each batch of one times out', async () => {
  const [stuck, other] = [await marrow.createProject(), await marrow.createProject()];
  const name = `times_out_${stuck.id}`;
  await marrow.sql(`
    CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE query_canceled; END $$;
    CREATE TRIGGER ${name} BEFORE INSERT ON environments
    FOR EACH ROW WHEN (NEW.project_id = ${stuck.id}) EXECUTE FUNCTION ${name}()`);
  const waitingIn = async ({ id }) => (await marrow.sql('SELECT FROM inbox WHERE project_id = $1', [id])).length;
  try {
    for (const project of [stuck, other]) await enqueue(project, [reportWith({})]);
    await digestRound();
    await expect.poll(() => waitingIn(other)).toBe(0);
    expect(await waitingIn(stuck)).toBe(1);
  } finally {
    await marrow.sql(`DROP FUNCTION ${name} CASCADE`);
  }
  expect(await stuck.bugs()).toMatchObject([{ occurrenceCount: 1 }]);
});

test('describes a bug by its latest occurrence, in whatever order they arrive', async () => {
  const project = await marrow.createProject();
  const [first, middle, last] = [hoursAgo(3), hoursAgo(2), hoursAgo(1)];
  for (const [occurred_at, line] of [
    [middle, 20],
    [last, 30],
    [first, 10],
  ]) {
    await project.occurrence(await project.notify({ occurred_at, message: `at ${line}`, backtraces: trace(line) }));
  }
  expect(await project.bugs()).toMatchObject([
    { firstSeen: first, lastSeen: last, message: 'at 30', culprit: { file: 'lib/cart.rb', line: 30, symbol: 'total' } },
  ]);
});

test('stores identical traces once', async () => {
  const project = await marrow.createProject();
  for (const line of [1, 1, 2, 1]) await project.notify({ backtraces: trace(line) });
  await marrow.settle();
  expect(await marrow.sql('SELECT count(*)::int FROM traces WHERE project_id = $1', [project.id])).toEqual([
    { count: 2 },
  ]);
});

test('gives a report with a build alone the revision of that build in its environment', async () => {
  const project = await marrow.createProject();
  await project.notify({ build: '412', revision: 'abc1234' });
  const revisionOf = async (changes) =>
    (await project.occurrence(await project.notify({ revision: undefined, ...changes }))).fields.revision;
  expect(await revisionOf({ build: '412' })).toBe('abc1234');
  expect(await revisionOf({ build: '412', revision: 'def5678' })).toBe('def5678');
  expect(await revisionOf({ build: '412', environment: 'staging' })).toBeUndefined();
  expect(await revisionOf({ build: '999' })).toBeUndefined();
});

test('keeps each occurrence’s own class in a bug that a fingerprint holds together', async () => {
  const project = await marrow.createProject();
  for (const class_name of ['Timeout', 'Refused']) await project.notify({ class_name, fingerprint: 'gateway' });
  expect(await project.bugs({ q: 'class_name:Timeout' })).toMatchObject([{ className: 'Refused', occurrenceCount: 2 }]);
  const { items } = (await project.rest('/bugs/1/occurrences')).json;
  expect(items.map((row) => row.className)).toEqual(['Refused', 'Timeout']);
});
