import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pageInputs } from '@/scripts/steps/pages.js';
import { spawnNode } from '../support/cli';
import { partialClone } from '../support/clone';
import { freePort } from '../support/wait';

const SOURCES = [
  'bin',
  'dist',
  'messages',
  'prisma',
  'scripts',
  'src',
  'package-lock.json',
  'prisma.config.js',
  'tsconfig.json',
];

test('repeats a step only when the content of its inputs has changed or its output is gone', async () => {
  const clone = partialClone(...SOURCES);
  const append = (file: string, text: string) => fs.appendFileSync(path.join(clone, file), text);
  const stepsRun = async () => {
    const { code, stdout } = await spawnNode(['scripts/build.js', '--dist-only'], { cwd: clone }).finished;
    expect(code).toBe(0);
    return stdout.match(/^.*(?=: done in)/gm) ?? [];
  };
  fs.utimesSync(path.join(clone, 'src/server/worker.ts'), new Date(), new Date());
  expect(await stepsRun()).toEqual([]);
  append('src/digest/loop.ts', '// edited\n');
  expect(await stepsRun()).toEqual(['Bundling the server']);
  fs.rmSync(path.join(clone, 'src/db/generated'), { recursive: true });
  expect(await stepsRun()).toEqual(['Generating the database client']);
});

test('counts what the pages import among their inputs, and not what only the worker does', async () => {
  const inputs = await pageInputs();
  expect(inputs).toEqual(expect.arrayContaining(['app/api/ready/route.ts', 'app/globals.css', 'src/db/pool.ts']));
  expect(inputs).not.toContain('src/digest/loop.ts');
  expect(inputs).not.toContain('src/server/supervisor.ts');
});

test.each([
  [['bin'], 'Marrow is not built yet. Run `npm run build` first.\n'],
  [['bin', 'dist', 'prisma'], 'The pages are not built yet. Run `npm run build` first.\n'],
])('says what to run when it has only %j', async (parts, stderr) => {
  const cwd = partialClone(...parts);
  const { finished } = spawnNode(['bin/marrow.js', 'serve'], { cwd, env: { PORT: String(await freePort()) } });
  expect(await finished).toEqual({ code: 1, stdout: '', stderr });
  expect(fs.existsSync(path.join(cwd, 'data/postgres/postmaster.pid'))).toBe(false);
});
