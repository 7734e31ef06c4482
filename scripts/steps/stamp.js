import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { announced, inRoot } from './run.js';

/** Every file at or under these paths, relative to the project. A path that does not exist has none. */
export function filesIn(...paths) {
  return paths.flatMap((name) => {
    const stats = fs.statSync(inRoot(name), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? [name] : [];
    return filesIn(...fs.readdirSync(inRoot(name)).map((entry) => path.join(name, entry)));
  });
}

// The stamp lies in the output, so deleting the output deletes it too.
const stampIn = (output) => inRoot(output, '.stamp');

export function forgetStamp(output) {
  fs.rmSync(stampIn(output), { force: true });
}

/** Runs a step unless its output was made from inputs with the same names and content. */
export async function unlessFresh({ title, inputs, output }, make) {
  const hash = createHash('sha256');
  for (const file of [...new Set([...inputs, 'package-lock.json'])].sort()) {
    const content = fs.readFileSync(inRoot(file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  const stamp = hash.digest('hex');
  if (fs.existsSync(stampIn(output)) && fs.readFileSync(stampIn(output), 'utf8') === stamp) return;
  forgetStamp(output);
  await announced(title, make);
  fs.writeFileSync(stampIn(output), stamp);
}
