import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { nodeFlags } from '@/scripts/steps/thrift.js';
import { SETTING_NAMES } from '@/src/config/settings';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Node.js would parse the extra certificates at each start, and no test leaves loopback. */
const NOT_INHERITED = [...SETTING_NAMES, 'NODE_EXTRA_CA_CERTS'];

export type Env = Record<string, string>;

export interface RunOptions extends Pick<SpawnOptions, 'cwd' | 'uid' | 'gid'> {
  env?: Env;
  input?: string;
}

/** Starts Node.js in a process group of its own, with none of the developer's Marrow settings. */
export function spawnNode(args: string[], { env, input, ...options }: RunOptions = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.includes(name));
  const child = spawn(process.execPath, [...nodeFlags(), ...args], {
    ...options,
    env: { ...Object.fromEntries(inherited), ...env },
    detached: true,
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.on('error', () => undefined).end(input);
  /** Settles once the process, and every child that shares its output, has ended. */
  const finished = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
  return { child, output, finished };
}

/** The checkout's own, or what `npx marrow` runs in a folder where the package is installed. */
export function spawnMarrow(args: string[], options?: RunOptions, installedIn?: string) {
  if (installedIn) return spawnNode(['node_modules/.bin/marrow', ...args], { ...options, cwd: installedIn });
  return spawnNode([`${ROOT}bin/marrow.js`, ...args], options);
}
