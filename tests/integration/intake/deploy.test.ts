import { beforeEach, expect, it } from 'vitest';
import { prisma } from '@/src/db/prisma';
import { marrow } from '@/tests/support/integration';
import type { TestProject } from '@/tests/support/project';

const DEPLOYED_AT = new Date(Date.now() - 3_600_000);
let project: TestProject;

beforeEach(async () => {
  project = await marrow.createProject();
});

function announce(changes: object = {}, environment = 'production', key = project.apiKey) {
  const deploy = { revision: 'abc1234', deployed_at: DEPLOYED_AT.toISOString(), ...changes };
  return marrow.request('/api/1.0/deploy', {
    body: { project: { api_key: key }, environment: { name: environment }, deploy },
  });
}

function deploys() {
  return prisma().deploy.findMany({
    where: { environment: { projectId: project.id } },
    include: { environment: true },
  });
}

it('records a deploy and its environment, without the quotes around a hostname', async () => {
  const reply = await announce({ revision: 'ABC1234\n', hostname: '"app01"', build: 412, version: null }, 'Staging');
  const [deploy] = await deploys();
  expect(reply.json).toEqual({ id: String(deploy.id) });
  expect(deploy).toMatchObject({
    environment: { name: 'staging' },
    revision: 'abc1234',
    hostname: 'app01',
    build: '412',
    version: null,
    announced: true,
    deployedAt: DEPLOYED_AT,
  });
});

it('takes a build once in each environment, even when it is announced many times at once', async () => {
  const replies = await Promise.all(Array.from({ length: 8 }, () => announce({ build: '7' })));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, ...Array(7).fill(422)]);
  expect(replies.find(({ status }) => status === 422)?.json.error.fields).toEqual(['deploy.build']);
  expect((await announce({ build: '7' }, 'staging')).status).toBe(200);
});

it('takes a revision again when there is no build, or a blank one', async () => {
  for (const build of [undefined, '', '']) expect((await announce({ build })).status).toBe(200);
  expect(await deploys()).toHaveLength(3);
});

it('takes over a build that it knew only from reports', async () => {
  await project.notify({ build: '7', version: '1.2', environment: 'QA (EU)' });
  await marrow.settle();
  expect(await deploys()).toMatchObject([{ announced: false }]);
  expect((await announce({ build: '7' }, 'QA (EU)')).status).toBe(200);
  expect(await deploys()).toMatchObject([
    { announced: true, revision: 'abc1234', version: '1.2', deployedAt: DEPLOYED_AT },
  ]);
});

it('puts details right, with warnings', async () => {
  const reply = await announce({ deployed_at: 'noon', hostname: 'a\0b', build: 'b'.repeat(300) }, 'qa\0\ud83d');
  expect(reply.json.warnings.map(({ code }: { code: string }) => code)).toEqual([
    'unreadableTime',
    'environmentRenamed',
    'textCut',
  ]);
  const [deploy] = await deploys();
  expect(deploy).toMatchObject({ hostname: 'a␀b', build: 'b'.repeat(255), environment: { name: 'qa' } });
  expect(deploy.deployedAt.getTime()).toBeGreaterThan(DEPLOYED_AT.getTime());
});

it('names each field that is missing or of the wrong type, and records nothing', async () => {
  const empty = await marrow.request('/api/1.0/deploy.json', { body: {} });
  expect([empty.status, empty.json.error.fields]).toEqual([
    422,
    ['project.api_key', 'environment.name', 'deploy.revision', 'deploy.deployed_at'],
  ]);
  expect((await announce({ build: ['7'] })).json.error.message).toBe('deploy.build: must be a string');
  expect((await announce({}, 'production', 'nope')).status).toBe(403);
  expect(await deploys()).toEqual([]);
});
