import fs from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { spawnMarrow } from '../support/cli';
import { marrow } from '../support/integration';
import { folderWith, mapTo, REVISION } from '../support/source-maps';

/** Runs a command as a build machine would: with an address, a key and these files, and nothing else of Marrow's. */
async function run(key: string, args: string[], files = {}) {
  const cwd = folderWith(files);
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const remote = ['--url', marrow.url, '--key', key, '--environment', 'production', '--revision', REVISION];
  const result = await spawnMarrow([...args, ...remote], { cwd }).finished;
  expect(fs.readdirSync(cwd)).toEqual(Object.keys(files));
  return result;
}

it('announces a deploy, and a build only once', async () => {
  const { id, apiKey } = await marrow.createProject();
  const args = ['deploy', '--build', '412', '--version', '2.4.0', '--hostname', 'web-1'];
  expect(await run(apiKey, args)).toMatchObject({ code: 0, stdout: `Announced ${REVISION} in production.\n` });
  const deploys = await marrow.sql(
    `SELECT revision, build, version, hostname FROM deploys
     WHERE environment_id IN (SELECT id FROM environments WHERE project_id = $1)`,
    [id],
  );
  expect(deploys).toEqual([{ revision: REVISION, build: '412', version: '2.4.0', hostname: 'web-1' }]);
  expect(await run(apiKey, args)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /\nThe server refused \(422\): This build has already been announced in production\.\n$/,
    ),
  });
});

it('uploads the good maps of a folder, and fails at the end for a bad one', async () => {
  const { apiKey } = await marrow.createProject();
  const files = { 'a.js.map': mapTo('a.ts', { mappings: 'ACAA' }), 'b.js.map': mapTo('b.ts') };
  expect(await run(apiKey, ['upload', 'sourcemaps', '.'], files)).toMatchObject({
    code: 1,
    stdout: `Uploaded 1 of 2 source maps for ${REVISION} in production.\n`,
    stderr: expect.stringMatching(/a\.js: The server refused \(422\): .*a source that sources does not list/),
  });
});

it('fails for a folder without maps', async () => {
  expect(await run('key', ['upload', 'sourcemaps', '.'], { 'a.js': 'a()' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('There is no source map in .'),
  });
});
