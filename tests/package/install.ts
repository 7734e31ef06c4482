// Installs Marrow in an empty folder, from its tarball and from a git URL, and runs the main job in each.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { submitSignIn } from '../support/actions';
import { ROOT } from '../support/cli';
import { ADMIN } from '../support/marrow';
import { cookiesOf } from '../support/reply';
import { Server } from '../support/server';

const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });

const SOURCES = {
  tarball(folder: string) {
    npm(ROOT, 'pack', '--pack-destination', folder);
    return `./${fs.readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
  },
  /** The last commit, without what is uncommitted. */
  git: () => `git+file://${ROOT}#${execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT }).toString().trim()}`,
};

async function runMainJob(server: Server) {
  await server.cli(['plugin', 'new', 'acme']);
  await server.start();
  server.address.token = (await server.createUser({ ...ADMIN, admin: true })).token;
  const project = await server.createProject();
  const sample = JSON.parse(fs.readFileSync(`${server.folder}/acme/samples/timeout.json`, 'utf8'));
  await project.occurrence(await project.notify({ ...sample, plan: 'gold plus' }));
  const { json } = await project.rest('/bugs/1/aggregate?field=user_data.plan');
  assert.deepEqual(json.fields[0].values, [{ value: 'gold plus', count: 1 }]);

  const cookie = cookiesOf(await submitSignIn(server, ADMIN));
  const { text } = await server.request(`/projects/${project.slug}/bugs/1/occurrences/1?tab=userData`, {
    headers: { cookie },
  });
  assert.ok(/JobTimeout in the queue invoices.*gold plus/s.test(text), 'the page has the title and the user data');
  for (const [asset] of text.matchAll(/\/_next\/static\/[\w/.~-]+/g))
    assert.equal((await server.request(asset)).status, 200, asset);

  const sourcemap = { version: 3, sources: ['a.js'], names: [], mappings: 'AAAA', file: 'a.min.js' };
  const upload = { api_key: project.apiKey, environment: 'production', revision: 'v1', sourcemap };
  assert.equal((await server.request('/api/1.0/sourcemap', { body: upload })).status, 201);
  const { slug, bugs, occurrences } = await server.cliJson(['demo']);
  assert.deepEqual({ slug, bugs, occurrences }, { slug: 'demo', bugs: 36, occurrences: 7913 });
  assert.ok(fs.existsSync(`${server.folder}/data/postgres/PG_VERSION`), 'the data lies beside node_modules');
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
  const server = await Server.prepare({ MARROW_DATA_DIR: '', MARROW_PLUGINS: './acme' });
  server.address.installedIn = server.folder;
  try {
    fs.writeFileSync(`${server.folder}/package.json`, '{}');
    npm(server.folder, 'install', '--no-audit', '--no-fund', SOURCES[name](server.folder));
    assert.match(npm(server.folder, 'exec', '--no', 'marrow', 'help').toString(), /serve/);
    await runMainJob(server);
    console.log(`Installed from ${name}, Marrow runs the main job.`);
  } catch (error) {
    console.error(server.output);
    throw error;
  } finally {
    await server.remove();
  }
}
