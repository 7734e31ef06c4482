import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './cli';

/** Copies parts of the project to a folder that only this user can enter. Packages are linked unless named. */
export function partialClone(...parts: string[]) {
  const clone = fs.mkdtempSync(path.join(os.tmpdir(), 'marrow-clone-'));
  onTestFinished(() => fs.rmSync(clone, { recursive: true, force: true }));
  for (const part of ['package.json', ...parts]) {
    fs.cpSync(path.join(ROOT, part), path.join(clone, part), { recursive: true, verbatimSymlinks: true });
  }
  fs.mkdirSync(path.join(clone, 'node_modules'), { recursive: true });
  for (const name of fs.readdirSync(path.join(ROOT, 'node_modules'))) {
    const link = path.join(clone, 'node_modules', name);
    if (!fs.existsSync(link)) fs.symlinkSync(path.join(ROOT, 'node_modules', name), link);
  }
  return clone;
}
