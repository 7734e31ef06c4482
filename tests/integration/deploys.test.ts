import { expect, onTestFinished, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '@/src/search/time';
import { TestRepository } from '../support/git';
import { marrow } from '../support/integration';
import type { TestProject } from '../support/project';
import { bodyOf } from '../support/reply';

const ago = (ms: number) => new Date(Date.now() - ms).toISOString();

async function withRepository() {
  const repository = new TestRepository();
  onTestFinished(() => repository.remove());
  const commit = (message: string) => repository.commit({}, { message });
  const first = commit('Start');
  return { project: await marrow.createProject({ repository: repository.folder }), commit, first };
}

/** Each deploy in full, oldest first. */
async function deploysOf(project: TestProject) {
  await marrow.settle();
  const { items } = bodyOf(await project.rest('/deploys'));
  return Promise.all(items.reverse().map(async ({ id }) => bodyOf(await project.rest(`/deploys/${id}`))));
}

const subjects = ({ items }) => items.map(({ subject }) => subject);
const classes = (bugs) => bugs.map(({ className }) => className);

test('lists what each deploy brought, and what a rollback took back', async () => {
  const { project, commit, first } = await withRepository();
  commit('Add tax');
  const second = commit('Round tax\n\nTo cents.');
  for (const [revision, hours] of [
    [first, 4],
    [second, 3],
    [second, 2],
    [first, 1],
  ] as const)
    await project.deploy({ revision, deployed_at: ago(hours * HOUR) });
  expect((await deploysOf(project)).map(({ commits, removed }) => [subjects(commits), subjects(removed)])).toEqual([
    [['Start'], []],
    [['Round tax', 'Add tax'], []],
    [[], []],
    [[], ['Round tax', 'Add tax']],
  ]);
});

test('says why there are no commits', async () => {
  const { project, first } = await withRepository();
  await project.deploy({ revision: 'f'.repeat(40), deployed_at: ago(HOUR) });
  await project.deploy({ revision: first });
  const absences = async () => (await deploysOf(project)).map(({ absence }) => absence);
  expect(await absences()).toEqual(['unknownRevision', 'unknownPrevious']);
  await project.rest('/repository', { method: 'PUT', body: { url: '/nowhere/shop.git' } });
  expect(await absences()).toEqual(['notFound', 'notFound']);
  await project.rest('/repository', { method: 'DELETE' });
  expect(await absences()).toEqual(['noRepository', 'noRepository']);
});

test('gives a new bug to the one deploy of its revision under which it came', async () => {
  const project = await marrow.createProject();
  const hash = 'abc1234'.padEnd(40, '0');
  for (const [revision, days] of [
    ['v1.1', 4],
    ['abc1234', 3],
    ['v1.1', 2],
  ] as const)
    await project.deploy({ revision, deployed_at: ago(days * DAY) });
  for (const [class_name, revision, age, environment = 'production'] of [
    ['Straggler', 'v1.1', 2.5 * DAY],
    ['BeforeItWasAnnounced', hash, 3 * DAY + MINUTE],
    ['BeforeItWasAnnounced', 'v1.1', HOUR],
    ['AfterTheRollback', 'v1.1', DAY],
    ['OtherTag', 'v1.10', DAY],
    ['Elsewhere', 'v1.1', DAY, 'staging'],
  ] as const)
    await project.notify({ class_name, revision, environment, occurred_at: ago(age) });
  expect(
    (await deploysOf(project)).map(({ introduced, introducedCount }) => [introducedCount, ...classes(introduced)]),
  ).toEqual([
    [1, 'Straggler'],
    [1, 'BeforeItWasAnnounced'],
    [1, 'AfterTheRollback'],
  ]);
});

test('gives a fix to the deploy that first had it, even if it is named later and fails', async () => {
  const { project, commit, first } = await withRepository();
  const [fix, later] = [commit('Mend'), commit('More')];
  await project.notify({ revision: first });
  for (const revision of [first, fix, later]) await project.deploy({ revision });
  await marrow.settle();
  await project.rest('/bugs/1', { method: 'PATCH', body: { status: 'fixed', resolutionRevision: fix } });
  await marrow.settle();
  await project.notify({ revision: later });
  expect(await deploysOf(project)).toMatchObject([
    { fixedCount: 0 },
    { fixedCount: 1, fixed: [{ number: 1, status: 'open' }] },
    { fixedCount: 0 },
  ]);
});

test("pages by environment, and shows no other project's deploy", async () => {
  const [project, other] = [await marrow.createProject(), await marrow.createProject()];
  for (const revision of ['one', 'two', 'three']) await project.deploy({ revision });
  await project.deploy({ revision: 'four' }, 'staging');
  const page = async (cursor = '') =>
    bodyOf(await project.rest(`/deploys?environment=Production&limit=2&cursor=${cursor}`));
  const { items, nextCursor } = await page();
  expect(items).toMatchObject([{ revision: 'three', previous: { revision: 'two' } }, { revision: 'two' }]);
  expect(await page(nextCursor)).toMatchObject({ items: [{ revision: 'one', previous: null }], nextCursor: null });
  expect((await other.rest(`/deploys/${items[0].id}`)).status).toBe(404);
});
