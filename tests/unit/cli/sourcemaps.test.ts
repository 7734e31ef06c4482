import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { uploadFolder } from '@/src/cli/sourcemaps/upload';
import { folderWith, mapTo, readUpload } from '@/tests/support/source-maps';
import { standIn } from '@/tests/support/stand-in';

function project(files: Parameters<typeof folderWith>[0]) {
  const root = folderWith(files);
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  return root;
}

/** Gives each map as the server would store it, by its file. */
async function upload(folder: string, options: object = { revision: 'abc1234' }) {
  const maps: Record<string, { sources: string[]; sourcesContent: (string | null)[] }> = {};
  const { url, printed } = await standIn((body) => {
    try {
      const { file, data } = readUpload(body);
      maps[file] = JSON.parse(Buffer.from(data).toString());
      return [201, {}];
    } catch (error) {
      return [422, { error: { message: (error as Error).message } }];
    }
  });
  return { maps, printed, ...(await uploadFolder(folder, { url, key: 'key', environment: 'production', ...options })) };
}

it('pairs scripts with their maps by link, inline or by name', async () => {
  const inline = JSON.stringify(mapTo('inline.ts'));
  const root = project({
    'linked.js': 'a()\r\n//# sourceMappingURL=maps/1%202.map?v=3\r\n//# debugId=1\r\n',
    'maps/1 2.map': mapTo('linked.ts'),
    'served.js': 'a();/*# sourceMappingURL=https://cdn.example/js/77.map */',
    '77.map': mapTo('served.ts'),
    'base64.mjs': `//# sourceMappingURL=data:application/json;charset=utf-8;base64,${btoa(inline)}`,
    'escaped.js': `//# sourceMappingURL=data:application/json,${encodeURIComponent(inline)}`,
    '[id]/100% #1.js': 'const link = "//# sourceMappingURL=" + url;',
    '[id]/100% #1.js.map': mapTo('named.ts'),
    'moved.js.map': mapTo('moved.ts'),
    'plain.js': 'a()',
    'style.css.map': mapTo('style.scss'),
    'node_modules/b/b.js.map': mapTo('b.ts'),
  });
  const { maps, failed, printed } = await upload(root, { revision: 'abc1234', urlPrefix: '/js/' });
  expect(Object.fromEntries(Object.entries(maps).map(([file, map]) => [file, map.sources[0]]))).toEqual({
    '/js/linked.js': 'linked.ts',
    '/js/served.js': 'served.ts',
    '/js/base64.mjs': 'inline.ts',
    '/js/escaped.js': 'inline.ts',
    '/js/[id]/100% #1.js': 'named.ts',
    '/js/moved.js': 'moved.ts',
  });
  expect(failed).toBe(0);
  expect(printed).toContain('Skipping plain.js, which has no map.');
});

it('takes revision, paths and missing sources from the repository, and reads nothing outside it', async () => {
  const sources = [
    '../src/a.ts',
    'webpack://web/./src/b.ts',
    '../src/c.ts',
    '../../../outside.ts',
    'link.ts',
    'app.js',
  ];
  const root = project({
    'outside.ts': 'outside',
    'shop/web/src/a.ts': 'a',
    'shop/web/src/b.ts': 'b',
    'shop/web/src/c.ts': 'edited since',
    'shop/web/dist/app.js': 'minified',
    'shop/web/dist/app.js.map': mapTo('', { sources, sourcesContent: [null, null, 'as built'] }),
  });
  fs.symlinkSync(path.join(root, 'outside.ts'), path.join(root, 'shop/web/dist/link.ts'));
  const git = (...args: string[]) =>
    execFileSync('git', args, { cwd: path.join(root, 'shop') })
      .toString()
      .trim();
  git('init', '-q');
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-q', '--allow-empty', '-m', 'Start');

  const { maps, revision } = await upload(path.join(root, 'shop/web/dist'), {});
  expect(revision).toBe(git('rev-parse', 'HEAD'));
  expect(maps['app.js']).toMatchObject({
    sources: ['web/src/a.ts', 'web/src/b.ts', 'web/src/c.ts', 'outside.ts', 'link.ts', 'app.js'],
    sourcesContent: ['a', 'b', 'as built', null, null, null],
  });
});

it('names each bad file and goes on', async () => {
  const root = project({
    'a.js.map': '{"version":',
    'b.js': '//# sourceMappingURL=gone.map',
    'c.js.map': mapTo('c.ts', { version: 2 }),
    'd.js.map': mapTo('d.ts'),
  });
  const { uploaded, failed, printed } = await upload(root);
  expect({ uploaded, failed }).toEqual({ uploaded: 1, failed: 3 });
  expect(printed.filter((line) => !line.startsWith('Sending'))).toEqual([
    expect.stringMatching(/^a\.js: The source map cannot be read: it is not JSON/),
    'b.js: It links to the map gone.map, which is not there.',
    'c.js: The server refused (422): The source map cannot be read: version must be 3.',
  ]);
});

it('stops at a refusal that every file would meet', async () => {
  const root = project({ 'a.js.map': mapTo('a.ts'), 'b.js.map': mapTo('b.ts') });
  const { url, received } = await standIn(() => [403, { error: { message: 'Unknown key.' } }]);
  await expect(uploadFolder(root, { url, key: 'key', environment: 'qa', revision: '1' })).rejects.toThrow(
    'Unknown key.',
  );
  expect(received).toHaveLength(1);
});

it('asks for a revision outside a repository, and for a folder that exists', async () => {
  const root = project({});
  await expect(upload(root, {})).rejects.toThrow('Name the revision with --revision.');
  await expect(upload(path.join(root, 'dist'))).rejects.toThrow('Cannot read the folder');
});
