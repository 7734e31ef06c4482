// The real @sentry/node and sentry-cli, pointed at a server on loopback.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { SNIPPETS } from '@/src/projects/snippets';
import { ROOT, spawnNode } from '../../support/cli';
import { TestRepository } from '../../support/git';
import { marrow } from '../../support/integration';
import { raised, sentryCli } from '../../support/sentry';
import { mapTo } from '../../support/source-maps';

async function workspace(files: Record<string, string>) {
  const repository = new TestRepository();
  onTestFinished(() => repository.remove());
  const revision = repository.commit({ '.gitignore': 'node_modules\ndist\n', ...files });
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(repository.folder, 'node_modules'));
  const project = await marrow.createProject({ repository: repository.folder });
  const cli = async (...args: string[]) => {
    const { code, stdout, stderr } = await sentryCli(project, repository.folder, args);
    expect(code, stderr).toBe(0);
    return stdout;
  };
  const node = (file: string) =>
    spawnNode([file], { cwd: repository.folder, env: { DSN: project.dsn, REVISION: revision } }).finished;
  const latest = async () => {
    await marrow.settle();
    return project.occurrence((await project.rest('/occurrences')).json.items[0].id);
  };
  return { repository, revision, project, cli, node, latest };
}

const APP = `import * as Sentry from '@sentry/node';

Sentry.init({ dsn: process.env.DSN, release: process.env.REVISION });
Sentry.setUser({ id: 77 });
Sentry.setTag('plan', 'gold');
Sentry.addBreadcrumb({ category: 'cart', message: 'Added tea', data: { token: ['hun', 'ter2'].join('') } });

function checkOut(cart) {
  throw new RangeError('No price for ' + cart.sku, { cause: new TypeError('cents is undefined') });
}

setTimeout(() => checkOut({ sku: 'TEA-09' }));
`;

test('files an uncaught error of @sentry/node, and blames its commit', async () => {
  const { project, revision, node, latest } = await workspace({ 'src/app.mjs': APP });
  expect((await node('src/app.mjs')).code).toBe(1);
  const occurrence = await latest();
  expect(occurrence).toMatchObject({
    client: 'node',
    className: 'RangeError',
    message: 'No price for TEA-09',
    fields: { revision, user_id: '77', handled: false, crashed: true, runtime_name: 'node' },
    userData: { plan: 'gold' },
    related: [{ relation: 'cause', className: 'TypeError' }],
    warnings: [],
  });
  expect(occurrence.breadcrumbs[0]).toMatchObject({
    category: 'cart',
    message: 'Added tea',
    data: { token: '[masked]' },
  });
  const [frame] = occurrence.threads[0].frames;
  expect(frame).toMatchObject({ symbol: 'checkOut', line: 9, inApp: true });
  expect(frame.unresolved).toBeUndefined();
  expect(frame.source.lines[9 - frame.source.firstLine]).toContain('throw new RangeError');
  expect(await project.bugs()).toMatchObject([{ blame: { commit: revision, authorEmail: 'ada@example.com' } }]);
});

test('runs the set-up page’s snippet for Node.js', async () => {
  const { project, repository, node, latest } = await workspace({});
  repository.commit({ 'try.mjs': SNIPPETS.sentryNode({ dsn: project.dsn }) });
  await node('try.mjs');
  expect((await latest()).message).toBe('Marrow is connected');
});

test('resolves a minified error by its debug id, also when the map comes late', async () => {
  const { repository, project, cli, node, latest } = await workspace({ 'src/app.mjs': APP });
  const [entry, outfile] = ['src/app.mjs', 'dist/app.cjs'].map((name) => path.join(repository.folder, name));
  buildSync({ entryPoints: [entry], outfile, format: 'cjs', minify: true, sourcemap: true });
  await cli('sourcemaps', 'inject', 'dist');
  await node('dist/app.cjs');
  expect((await latest()).threads[0].frames[0].unresolved.reason).toBe('noDebugIdMap');

  await cli('sourcemaps', 'upload', '--wait', 'dist');
  expect((await latest()).threads[0].frames[0]).toMatchObject({ file: 'src/app.mjs', line: 9, symbol: 'checkOut' });
  await cli('sourcemaps', 'upload', 'dist');
  expect((await project.rest('/maps')).json.items).toHaveLength(1);
});

test('resolves by release, distribution and URL, and names a map that cannot be read', async () => {
  const { project, repository, cli } = await workspace({
    'web/js/app.js': 'fail()\n//# sourceMappingURL=../maps/main.js.map',
    'web/maps/main.js.map': JSON.stringify(mapTo('src/cart.ts', { sourcesContent: ['fail()'] })),
    'broken/app.js': 'fail()\n//# sourceMappingURL=app.js.map',
    'broken/app.js.map': JSON.stringify(mapTo('src/cart.ts', { mappings: 'A?' })),
  });
  await cli('sourcemaps', 'upload', '--release', 'shop@1+β%', '--dist', 'web', '--url-prefix', '~/static', 'web');
  const fileIn = async (release, dist) => {
    const frames = [{ filename: 'https://cdn.example/static/js/app.js?v=1', lineno: 1, colno: 1 }];
    const id = await project.capture({ ...raised('E', frames), platform: 'javascript', release, dist });
    const [{ file, unresolved }] = (await project.occurrence(id)).threads[0].frames;
    return unresolved?.reason ?? file;
  };
  expect([await fileIn('shop@1+β%', 'web'), await fileIn('shop@1+β%', 'other'), await fileIn('shop@2', 'web')]).toEqual(
    ['src/cart.ts', 'noReleaseMap', 'noReleaseMap'],
  );
  const { code, stderr } = await sentryCli(project, repository.folder, [
    'sourcemaps',
    'upload',
    '--no-rewrite',
    '--release',
    '3',
    'broken',
  ]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('app.js.map: The source map cannot be read')]);
});

// Each has the same names of releases, and must leave the projects before it alone.
test.each(['--local', '--auto', '--commit'])(
  'links a release to its commit with %s, and follows its deploys',
  async (how) => {
    const { project, repository, revision, cli } = await workspace({ 'shop/cart.py': 'pass\n'.repeat(9) });
    const name = repository.folder.split('/').slice(-2).join('/');
    repository.git(['remote', 'add', 'origin', `https://git.example/${name}.git`]);
    const ship = async (version, commit) => {
      await cli('releases', 'new', version);
      await cli('releases', 'set-commits', version, how, ...(how === '--commit' ? [`${name}@${commit}`] : []));
      await cli('releases', 'finalize', version);
      await cli('deploys', 'new', '--release', version, '--env', 'production');
    };
    const statusAfter = async (release) => {
      await project.capture({ ...raised('KeyError'), release });
      return (await project.bugs())[0].status;
    };
    await ship('shop@1.0', revision);
    await statusAfter('shop@1.0');
    expect((await project.bugs())[0].blame.commit).toBe(revision);
    await project.rest('/bugs/1', { method: 'PATCH', body: { snooze: { occurrences: 9 } } });
    await ship('shop@1.1', repository.commit({ 'a.txt': '' }, { message: 'Fixes marrow#1' }));
    expect([await statusAfter('shop@1.0'), await statusAfter('shop@1.1')]).toEqual(['deployed', 'open']);
    expect((await project.bugs())[0].snooze).toBeNull();
    expect(await cli('deploys', 'list', '--release', 'shop@1.1')).toContain('production');
    expect(await cli('releases', 'list')).toContain('shop@1.0');
  },
);

test('follows the deploys of releases that have no commit', async () => {
  const { project, cli } = await workspace({});
  const statusAfter = async (release) => {
    await project.capture({ ...raised('KeyError'), release });
    return (await project.bugs())[0].status;
  };
  await statusAfter('v1');
  await project.rest('/bugs/1', { method: 'PATCH', body: { status: 'fixed' } });
  await cli('releases', 'new', 'v1.1');
  await cli('deploys', 'new', '--release', 'v1.1', '--env', 'production');
  expect([await statusAfter('v1'), await statusAfter('v1.1')]).toEqual(['deployed', 'open']);
});

test('reopens a deployed fix for a report that names no release at all', async () => {
  const { project } = await workspace({});
  await project.occurrence(await project.capture(raised('KeyError')));
  await project.rest('/bugs/1', { method: 'PATCH', body: { status: 'fixed' } });
  await project.deploy({ revision: 'next' });
  expect(await project.bugs()).toMatchObject([{ status: 'deployed' }]);
  await project.capture(raised('KeyError'));
  expect(await project.bugs()).toMatchObject([{ status: 'open' }]);
});

test('tells sentry-cli why it is refused', async () => {
  const { project, repository, cli } = await workspace({});
  expect(await cli('info')).toContain('admin@example.com');
  const { stderr } = await sentryCli(project, repository.folder, ['releases', 'new', '1'], {
    SENTRY_AUTH_TOKEN: project.apiKey,
  });
  expect(stderr).toContain('intake key is not a token');
});
