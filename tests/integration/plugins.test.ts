import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, spawnMarrow, spawnNode } from '../support/cli';
import { emptyDatabase, unstartedServer } from '../support/integration';
import { generatePlugin } from '../support/plugins';

async function generated() {
  const plugin = await generatePlugin('my-jobs');
  onTestFinished(plugin.remove);
  return plugin;
}

test('a generated plugin passes its own test and the check, which prints its sample', async () => {
  const { folder, edit } = await generated();
  expect((await spawnNode(['--test'], { cwd: folder }).finished).stdout).toMatch(/pass 2\n.*fail 0/);
  const { code, stdout } = await spawnMarrow(['plugin', 'check', folder]).finished;
  expect(code).toBe(0);
  expect(stdout).toMatch(/Title +JobTimeout in the queue invoices.*Waited: 1.5 sec.*Grouping +by fingerprint/s);

  edit("required: ['my_jobs_queue']", "required: ['hostname']");
  // A package that can only be imported has no entry that `require` would find.
  fs.renameSync(`${folder}/index.js`, `${folder}/plugin.js`);
  const manifest = { name: 'marrow-plugin-my-jobs', type: 'module', exports: { import: './plugin.js' } };
  fs.writeFileSync(`${folder}/package.json`, JSON.stringify(manifest));
  expect(await spawnMarrow(['plugin', 'check', folder]).finished).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/Warnings +hostname/),
  });
});

test('the published types fit the generated plugin, and find a mistake', async () => {
  const { folder, edit } = await generated();
  edit('libraryPaths:', "frameOrder: 'sideways', libraryPaths:");
  const options = '--noEmit --allowJs --strict --skipLibCheck --module nodenext index.js'.split(' ');
  const { stdout } = await spawnNode([`${ROOT}node_modules/typescript/bin/tsc`, ...options], { cwd: folder }).finished;
  expect(stdout.match(/error .*/g)).toEqual([expect.stringContaining('"sideways"')]);
});

test('a faulty or missing plugin stops the start with its name and the cause', async () => {
  const { folder, edit } = await generated();
  edit("type: 'string'", "type: 'strng'");
  const DATABASE_URL = await emptyDatabase();
  for (const [source, cause] of [
    [folder, 'is faulty: the field my_jobs_queue has the type strng'],
    ['marrow-plugin-nosuch', 'cannot be loaded'],
  ]) {
    const server = await unstartedServer({ MARROW_PLUGINS: source, DATABASE_URL });
    const { code, stderr } = await server.cli(['serve', '--role', 'worker']);
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(`The plugin ${source} ${cause}`) });
  }
});
