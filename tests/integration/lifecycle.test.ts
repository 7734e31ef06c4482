import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DAY } from '@/src/search/time';
import { TestRepository } from '../support/git';
import { marrow } from '../support/integration';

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
    fetch: thenStatus(() => project.rest('/repository/fetch', { method: 'POST' })),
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
    return { ...life, commit, broken, repository };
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

  test('refuses a hash that is too short to be looked up, since its fix would never be deployed', async () => {
    const { change, commit } = await start();
    expect(await change({ status: 'fixed', resolutionRevision: commit().slice(0, 6) })).toBe('open');
  });

  test('takes a commit at its word, once', async () => {
    const { occur, deploy, history, commit } = await start();
    const fix = commit('Guard the date\n\nFixes marrow#1, marrow#99');
    const statuses = [await deploy(fix, 'staging'), await deploy(fix), await occur(fix), await deploy(fix, 'canary')];
    expect(statuses).toEqual(['fixed', 'deployed', 'open', 'open']);
    expect(await history()).toEqual(['fixedByCommit', 'deployed', 'revisionHasFix']);
  });

  test('lets no commit close a bug again that was already fixed when it was read', async () => {
    const { occur, deploy, change, commit } = await start();
    await change({ status: 'fixed' });
    const fix = commit('Fixes marrow#1');
    expect([await deploy(fix), await occur(fix), await deploy(fix, 'canary')]).toEqual(['deployed', 'open', 'open']);
  });

  test('takes the word of a commit once a fetch finds it on the default branch', async () => {
    const { project, fetch, commit, repository } = await start();
    repository.git(['switch', '--quiet', '--create', 'draft']);
    const fix = commit('Fixes marrow#1');
    repository.git(['switch', '--quiet', 'main']);
    expect(await fetch()).toBe('open');
    repository.git(['merge', '--quiet', 'draft']);
    await fetch();
    expect(await project.bugs()).toMatchObject([{ status: 'fixed', resolutionRevision: fix }]);
  });

  test('deploys a fix with no commit while the repository is gone, and catches up on a timer once it is back', async () => {
    const { project, change, commit, repository } = await start();
    const statusOf = async (number) => (await project.rest(`/bugs/${number}`)).json.status;
    const { failed } = (await marrow.rest('/status')).json;
    await project.occurrence(await project.notify({ class_name: 'KeyError' }));
    await change({ status: 'fixed' });
    const revision = commit('Fixes marrow#2');
    fs.renameSync(repository.folder, `${repository.folder}-away`);
    await project.deploy({ revision });
    await expect.poll(() => statusOf(1)).toBe('deployed');

    // As if the job had used up its attempts, and the minutes had passed.
    const giveUp = `SELECT id FROM graphile_worker.permanently_fail_jobs(ARRAY(
      SELECT id FROM graphile_worker.jobs WHERE queue_name = $1 AND last_error IS NOT NULL))`;
    await expect.poll(() => marrow.sql(giveUp, [`life ${project.id}`])).toHaveLength(1);
    fs.renameSync(`${repository.folder}-away`, repository.folder);
    await marrow.sql("UPDATE repositories SET polled_at = now() - interval '5 minutes' WHERE project_id = $1", [
      project.id,
    ]);
    await expect.poll(() => statusOf(2)).toBe('deployed');
    await expect.poll(async () => (await marrow.rest('/status')).json).toMatchObject({ pending: 0, failed });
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

  test('lets no backdated deploy ship a fix, and does not take v1.10 for v1.1', async () => {
    const { project, occur, deploy, change } = await lifeIn();
    await deploy('v1.9');
    await occur('v1.9');
    await change({ status: 'fixed' });
    await project.deploy({ revision: 'v1.1', deployed_at: new Date(Date.now() - DAY).toISOString() });
    const statuses = [await occur('v1.9'), await deploy('v1.9.1'), await occur('v1.1'), await occur('v1.10')];
    expect(statuses).toEqual(['fixed', 'deployed', 'deployed', 'open']);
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
