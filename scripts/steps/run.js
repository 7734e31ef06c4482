import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const inRoot = (...parts) => path.join(root, ...parts);

export const tool = (name) => inRoot('node_modules/.bin', name);

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1', PRISMA_HIDE_UPDATE_MESSAGE: '1' };

const optionsWith = (env, stdio) => ({ cwd: root, stdio, env: { ...process.env, ...NO_TELEMETRY, ...env } });

/** Runs a command in the project's folder with its output shown, and gives whether it succeeded. */
export function succeeds(command, args, env) {
  const { status, signal, error } = spawnSync(command, args, optionsWith(env, 'inherit'));
  if (error) console.error(`Cannot run ${command} (${error.message}).`);
  if (signal) fail(`${path.basename(command)} was ended by ${signal}.`);
  return status === 0;
}

/** Like `succeeds`, but a failure ends this script. The command has already said why. */
export function run(command, args, env) {
  if (!succeeds(command, args, env)) process.exit(1);
}

/** Starts a command beside other work. `finish` waits, shows its output, and gives whether it succeeded. */
export function startAside(command, args, logFile, env) {
  const log = fs.openSync(logFile, 'w');
  const child = spawn(command, args, optionsWith(env, ['ignore', log, log]));
  const exited = once(child, 'exit');
  return {
    async finish() {
      const [status] = await exited;
      console.log(fs.readFileSync(logFile, 'utf8'));
      return status === 0;
    },
  };
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Announces a slow step, and then how long it took. */
export async function announced(title, work) {
  console.log(`${title}...`);
  const startedAt = performance.now();
  await work();
  console.log(`${title}: done in ${((performance.now() - startedAt) / 1000).toFixed(1)} s`);
}
