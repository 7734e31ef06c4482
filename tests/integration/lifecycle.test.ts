import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { DAY } from '@/src/search/time';
import { TestRepository } from '../support/git';
import { Server } from '../support/server';

let marrow: Server;
beforeAll(async () => {
  marrow = await Server.launch({ env: { MARROW_ALLOW_LOCAL_REPOSITORIES: '1' } });
});
afterAll(() => marrow.remove());

/** Each step gives the status of bug 1 after it. */
async function lifeIn(settings = {}) {
  const project = await marrow.createProject(settings);
  const thenStatus =
    (step) =>
    async (...args) => {
      await step(...args);
      await marrow.settle();
      return (await project.rest('/bugs/1')).json.status;
    };
  return {
    project,
    occur: thenStatus((revision, changes) => project.notify({ revision, ...changes })),
    deploy: thenStatus((revision, environment) => project.deploy({ revision }, environment)),
    change: thenStatus((body) => project.rest('/bugs/1', { method: 'PATCH', body })),
    history: async () =>
      (await project.rest('/bugs/1/history')).json.items.map(({ what }) => what.reason ?? what.kind).reverse(),
  };
}

describe('with a repository', () => {
  async function start() {
    const repository = new TestRepository();
    onTestFinished(() => repository.remove());
    let count = 0;
    const commit = (message = 'Change') => repository.commit({ 'a.rb': String(++count) }, { message });
    const broken = commit();
    const life = await lifeIn({ repository: repository.folder });
    await life.deploy(broken);
    await life.occur(broken);
    return { ...life, commit, broken };
  }

  test('waits for the deploy that has the fix, and reopens only on a revision that has it', async () => {
    const { occur, deploy, change, history, commit, broken } = await start();
    const [unrelated, fix, later] = [commit(), commit(), commit()];
    await change({ status: 'fixed', resolutionRevision: fix.slice(0, 8) });
    const statuses = [
      await occur(broken),
      await deploy(unrelated),
      await deploy(later),
      await occur(unrelated),
      await occur(fix),
    ];
    expect(statuses).toEqual(['fixed', 'fixed', 'deployed', 'deployed', 'open']);
    expect(await history()).toEqual(['fixed', 'deployed', 'revisionHasFix']);
  });

  test('knows a fix that is named only after it went out', async () => {
    const { deploy, change, commit } = await start();
    const fix = commit();
    await deploy(fix);
    expect(await change({ status: 'fixed', resolutionRevision: fix })).toBe('deployed');
  });

  test('takes a commit at its word, once', async () => {
    const { occur, deploy, history, commit } = await start();
    const fix = commit('Guard the date\n\nFixes marrow#1, marrow#99');
    const statuses = [await deploy(fix, 'staging'), await deploy(fix), await occur(fix), await deploy(fix, 'canary')];
    expect(statuses).toEqual(['fixed', 'deployed', 'open', 'open']);
    expect(await history()).toEqual(['fixedByCommit', 'deployed', 'revisionHasFix']);
  });
});

describe('without a repository', () => {
  test('deploys a fix with the next deploy of its environment, and tells stragglers by the order of deploys', async () => {
    const { project, occur, deploy, change } = await lifeIn();
    await project.deploy({ revision: 'first', deployed_at: new Date(Date.now() - DAY).toISOString() });
    await occur('second');
    expect(await change({ status: 'fixed', resolutionRevision: 'abc1234' })).toBe('fixed');
    const statuses = [
      await deploy('third', 'staging'),
      await deploy('third'),
      await occur('first'),
      await occur('second'),
      await occur('third'),
    ];
    expect(statuses).toEqual(['fixed', 'deployed', 'deployed', 'deployed', 'open']);
  });

  test('reopens on any later occurrence where no deploys are announced, but never an irrelevant bug', async () => {
    const { occur, change } = await lifeIn();
    await occur('one');
    await change({ status: 'fixed' });
    expect([await occur('one', { occurred_at: new Date(Date.now() - DAY).toISOString() }), await occur('one')]).toEqual(
      ['fixed', 'open'],
    );
    await change({ status: 'irrelevant' });
    expect(await occur('two')).toBe('irrelevant');
  });

  test('reopens a fix that no deploy has shipped in ten days', async () => {
    const { project, occur, deploy, change, history } = await lifeIn();
    await deploy('one');
    await occur('one');
    await change({ status: 'fixed' });
    await marrow.sql(`UPDATE bugs SET fix = fix || $2 WHERE project_id = $1`, [
      project.id,
      { at: Date.now() - 11 * DAY },
    ]);
    await occur('one');
    expect(await history()).toEqual(['fixed', 'neverDeployed']);
  });

  test('lets only a newer build of an installed app reopen', async () => {
    const { occur, change } = await lifeIn();
    const inBuild = (build) => occur(`revision-${build}`, { client: 'android', build });
    await inBuild('99');
    await change({ status: 'fixed' });
    expect([await inBuild('99'), await inBuild('98'), await inBuild('100')]).toEqual(['fixed', 'fixed', 'open']);
  });

  test('notes who changed what, and nothing for a change to what is already so', async () => {
    const { project, occur, change } = await lifeIn();
    await occur('one');
    for (let round = 0; round < 2; round++) await change({ status: 'irrelevant', assignee: 'Admin@example.com' });
    const actor = { email: 'admin@example.com' };
    expect((await project.rest('/bugs/1/history')).json.items).toMatchObject([
      { actor, what: { kind: 'assigned', assignee: actor.email } },
      { actor, what: { kind: 'irrelevant' } },
    ]);
    expect((await project.rest('/bugs/1', { method: 'PATCH', body: { resolutionRevision: 'abc1234' } })).status).toBe(
      422,
    );
  });
});
