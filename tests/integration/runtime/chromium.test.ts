import fs from 'node:fs';
import { expect, test } from 'vitest';
import { spawnNode } from '../../support/cli';
import { partialClone } from '../../support/clone';

const SCRIPT = `
  import { ensureChromium, findChromium } from './scripts/steps/chromium.js';
  await ensureChromium();
  console.log(await findChromium());`;

/** A machine whose PATH holds only these shell scripts. */
function machineWith(programs: Record<string, string>) {
  const cwd = partialClone('scripts');
  for (const [name, body] of Object.entries(programs)) {
    fs.writeFileSync(`${cwd}/${name}`, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const ensure = (MARROW_CHROMIUM = '') => {
    const env = { PATH: cwd, PLAYWRIGHT_BROWSERS_PATH: cwd, MARROW_CHROMIUM };
    return spawnNode(['--input-type=module', '--eval', SCRIPT], { cwd, env }).finished;
  };
  return { cwd, ensure };
}

test('takes the browser from its setting, else from PATH', async () => {
  const { cwd, ensure } = machineWith({ chromium: '', chosen: '' });
  expect(await ensure(`${cwd}/chosen`)).toMatchObject({ code: 0, stdout: `${cwd}/chosen\n` });
  expect(await ensure()).toMatchObject({ code: 0, stdout: `${cwd}/chromium\n` });
  expect(await ensure(`${cwd}/typo`)).toMatchObject({
    code: 1,
    stderr: `MARROW_CHROMIUM names ${cwd}/typo, which does not exist.\n`,
  });
});

test.runIf(process.getuid() === 0)('installs a missing browser with apt-get', async () => {
  const shell = 'chromium-headless-shell';
  const { cwd, ensure } = machineWith({ 'apt-get': `case "$*" in install*" ${shell}"*) : > ${shell} ;; esac` });
  const { code, stdout } = await ensure();
  expect({ code, found: stdout.trim().split('\n').at(-1) }).toEqual({ code: 0, found: `${cwd}/${shell}` });
});
