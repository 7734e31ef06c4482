import { expect, test } from 'vitest';
import { privateServer } from '../support/integration';
import { bodyOf } from '../support/reply';

test('fills a project with no worker running, shows progress, and leaves an existing project "demo" alone', async () => {
  const server = await privateServer({ args: ['--role', 'web'] });
  const existing = await server.createProject({ slug: 'demo' });
  const { code, stdout, stderr } = await server.cli(['demo']);
  expect(stderr).toMatch(/^(Filed \d+ of 7913 reports\n){3}Filed 7913 of 7913 reports\n$/);
  expect(stdout).toContain('Filled the project demo-2 with 7913 occurrences of 36 bugs.');
  expect(stdout).toContain(`${server.url}/projects/demo-2`);
  expect(code).toBe(0);
  expect(bodyOf(await existing.rest('/bugs')).items).toEqual([]);
  expect(await server.sql('SELECT FROM inbox')).toEqual([]);
  expect(bodyOf(await server.rest('/status')).failed).toBe(0);

  const { items } = bodyOf(await server.rest('/projects/demo-2/bugs?limit=200'));
  expect(new Set(items.map((bug) => bug.status))).toEqual(new Set(['open', 'fixed', 'deployed', 'irrelevant']));
  const deploys = bodyOf(await server.rest('/projects/demo-2/deploys')).items;
  expect(['introducedCount', 'fixedCount'].filter((count) => !deploys.some((each) => each[count] > 0))).toEqual([]);
});
