import { expect, test } from 'vitest';
import { bugTrends, projectTrends } from '@/src/bugs/trends';
import { findOccurrence } from '@/src/occurrences/occurrence';
import { STEP_OCCURRENCES } from '@/src/regrouping/settle';
import { Random } from '@/src/report/random';
import { HOUR } from '@/src/search/time';
import { expectCountersToMatchRows } from '../../support/counters';
import { fileMany } from '../../support/inbox';
import { marrow } from '../../support/integration';
import { scriptError, sourceMap, uploadSourceMap } from '../../support/maps';

const hoursAgo = (hours: number) => new Date(Date.now() - hours * HOUR).toISOString();
const merge = (project, numbers, into?) => project.rest('/bugs/merge', { body: { numbers, into } });
const undo = (project, into, number) => project.rest(`/bugs/${into}/merged/${number}`, { method: 'DELETE' });
const counts = async (project) =>
  Object.fromEntries((await project.bugs()).map(({ number, occurrenceCount }) => [number, occurrenceCount]));

test('merges into the oldest bug, files later reports there, and gives all back when undone', async () => {
  const project = await marrow.createProject();
  await fileMany(project, [
    { class_name: 'New', user_id: 'ada', occurred_at: hoursAgo(1) },
    { class_name: 'Old', user_id: 'ada', occurred_at: hoursAgo(5) },
  ]);
  await project.rest('/bugs/1', { method: 'PATCH', body: { status: 'irrelevant' } });
  const { id } = await findOccurrence(project.id, 1, 1);
  expect((await merge(project, [1, 2])).json).toMatchObject({
    number: 2,
    status: 'open',
    occurrenceCount: 2,
    userCount: 1,
  });
  expect((await project.rest('/bugs/1')).json.number).toBe(2);
  expect(await findOccurrence(project.id, 1, 1)).toMatchObject({ id, bugNumber: 2 });
  expect((await project.rest('/bugs/2/merged')).json.items).toMatchObject([{ number: 1, className: 'New' }]);

  await fileMany(project, [{ class_name: 'New', user_id: 'bob' }, { class_name: 'Old' }, { class_name: 'New' }]);
  expect(await counts(project)).toEqual({ 2: 5 });
  await expectCountersToMatchRows(project);

  expect((await undo(project, 2, 1)).status).toBe(204);
  expect(await project.bugs({ sort: 'count' })).toMatchObject([
    { number: 1, className: 'New', status: 'irrelevant', occurrenceCount: 3, userCount: 2 },
    { number: 2, className: 'Old', status: 'open', occurrenceCount: 2, userCount: 1 },
  ]);
  await expectCountersToMatchRows(project);
  expect((await undo(project, 2, 1)).status).toBe(404);
});

test('shows and finds a merged bug’s comments at the bug that remains, until the merge is undone', async () => {
  const project = await marrow.createProject();
  await fileMany(project, [{ class_name: 'A' }, { class_name: 'B' }]);
  await project.rest('/bugs/2/comments', { body: { body: 'A stampede' } });
  const found = async () => (await project.bugs({ q: 'stampede' })).map(({ number }) => number);
  await merge(project, [2], 1);
  expect((await project.rest('/bugs/1/history')).json.items.map(({ what }) => what.kind)).toEqual([
    'merged',
    'commented',
  ]);
  expect(await found()).toEqual([1]);
  await undo(project, 1, 2);
  expect(await found()).toEqual([2]);
});

test('reopens a fixed bug when one that is merged into it recurs', async () => {
  const project = await marrow.createProject();
  await fileMany(project, [{ class_name: 'A' }, { class_name: 'B' }]);
  await merge(project, [2], 1);
  await project.rest('/bugs/1', { method: 'PATCH', body: { status: 'fixed' } });
  await project.notify({ class_name: 'B' });
  expect(await project.bugs()).toMatchObject([{ number: 1, status: 'open' }]);
});

test('lets no deploy ship the fix of a merged bug, which would show in the history of the open one', async () => {
  const project = await marrow.createProject();
  await fileMany(project, [{ class_name: 'A' }, { class_name: 'B' }]);
  await project.rest('/bugs/2', { method: 'PATCH', body: { status: 'fixed' } });
  await merge(project, [2], 1);
  await project.deploy({ revision: 'v2' });
  await marrow.settle();
  expect((await project.rest('/bugs/1/history')).json.items.map(({ what }) => what.kind)).toEqual(['merged', 'fixed']);
});

test('refuses to merge one bug, or bugs of two environments', async () => {
  const project = await marrow.createProject();
  await fileMany(project, [{}, { environment: 'staging' }]);
  expect((await merge(project, [1], 1)).json.error.code).toBe('one_bug');
  expect((await merge(project, [1], 2)).json.error.message).toBe('Bugs 1 and 2 are in different environments.');
  expect(await counts(project)).toEqual({ 1: 1, 2: 1 });
});

test('moves a large bug in steps, and can be undone half way', async () => {
  const project = await marrow.createProject();
  const size = STEP_OCCURRENCES + 300;
  const large = Array.from({ length: size }, (_, index) => ({ class_name: 'Large', user_id: `u${index % 70}` }));
  await fileMany(project, [{ class_name: 'Small', user_id: 'u1' }, ...large]);
  await merge(project, [2], 1);
  await undo(project, 1, 2);
  expect(await counts(project)).toEqual({ 1: 1, 2: size });
  await merge(project, [2], 1);
  expect(await counts(project)).toEqual({ 1: size + 1 });
  await expectCountersToMatchRows(project);
  expect((await project.rest('/bugs/1/aggregate?field=class_name')).json.fields[0].values).toEqual([
    { value: 'Large', count: size },
    { value: 'Small', count: 1 },
  ]);
});

test('keeps every occurrence with its own kind through any series of merges, undos and reports', async () => {
  const project = await marrow.createProject();
  const random = new Random('merges');
  const kinds = [1, 2, 3, 4, 5];
  const into = new Map(kinds.map((kind) => [kind, kind]));
  const sent = [...kinds];
  const occur = (some: number[]) =>
    fileMany(
      project,
      some.map((kind) => ({
        class_name: `Kind${'ABCDE'[kind - 1]}`,
        user_id: `u${random.integer(1, 4)}`,
        occurred_at: hoursAgo(random.integer(1, 9)),
      })),
    );
  await occur(kinds);
  for (let round = 0; round < 20; round++) {
    const [one, other] = [random.integer(1, 5), random.integer(1, 5)];
    const [from, to] = [into.get(one)!, into.get(other)!];
    if (from !== one && random.fraction() < 0.6) {
      await undo(project, from, one);
      into.set(one, one);
    } else if (from !== to) {
      await merge(project, [one], other);
      for (const kind of kinds) if (into.get(kind) === from) into.set(kind, to);
    }
    sent.push(one);
    await occur([one]);
    const expected = {};
    for (const kind of sent) expected[into.get(kind)!] = (expected[into.get(kind)!] ?? 0) + 1;
    expect(await counts(project)).toEqual(expected);
  }
  await expectCountersToMatchRows(project);
});

test.each([
  ['the bug that remained', 1],
  ['the merged bug', 2],
])('undoing a merge leaves no empty bug after a late map has taken away the occurrences of %s', async (_, emptied) => {
  const project = await marrow.createProject();
  const kept = 3 - emptied;
  await fileMany(
    project,
    [1, 2].map((number) => (number === emptied ? scriptError(1) : { class_name: 'Other' })),
  );
  await merge(project, [2], 1);
  await uploadSourceMap(project, sourceMap(['src/cart.ts']));
  expect(await counts(project)).toEqual({ 1: 1, 3: 1 });
  await undo(project, 1, 2);
  expect(await counts(project)).toEqual({ [kept]: 1, 3: 1 });
  expect((await project.rest(`/bugs/${emptied}`)).json.number).toBe(3);
  await expectCountersToMatchRows(project);
});

test('carries the counts of expired occurrences through merges, and gives them back', async () => {
  const project = await marrow.createProject();
  const kind = (class_name: string, ...users: string[]) => users.map((user_id) => ({ class_name, user_id }));
  await fileMany(project, [
    ...kind('A', 'ada'),
    ...kind('B', 'ada', 'bob', 'ada'),
    ...kind('C', 'cy', 'bob', 'di', 'cy'),
  ]);
  await marrow.sql('DELETE FROM occurrences WHERE project_id = $1 AND serial IN (3, 6, 7)', [project.id]);
  const sum = (bars: number[]) => bars.reduce((total, bar) => total + bar);
  /** Each bug's occurrences, users and trend. The project's trend never changes. */
  const figures = async () => {
    const bugs = await project.bugs();
    const trendOf = await bugTrends(project.id, [1, 2, 3], '24h');
    expect(sum((await projectTrends([project.id], '24h'))(project.id))).toBe(8);
    return Object.fromEntries(
      bugs.map((bug) => [bug.number, [bug.occurrenceCount, bug.userCount, sum(trendOf(bug.number))]]),
    );
  };
  await merge(project, [3], 2);
  expect(await figures()).toEqual({ 1: [1, 1, 1], 2: [7, 4, 7] });
  await merge(project, [2], 1);
  expect(await figures()).toEqual({ 1: [8, 4, 8] });
  await undo(project, 1, 3);
  expect(await figures()).toEqual({ 1: [4, 2, 4], 3: [4, 3, 4] });
  await undo(project, 1, 2);
  expect(await figures()).toEqual({ 1: [1, 1, 1], 2: [3, 2, 3], 3: [4, 3, 4] });
});
