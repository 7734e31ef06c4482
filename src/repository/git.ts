import { spawn } from 'node:child_process';
import os from 'node:os';
import { processWide } from '@/src/config/process-wide';
import { errorCode } from '@/src/config/start-error';
import { signal } from '@/src/db/embedded/processes';
import { failureOf, RepositoryError, type Failure } from './failure';
import { COMMAND_TIMEOUT_MS, MAX_OUTPUT_BYTES } from './limits';

const MAX_COMPLAINT_LENGTH = 2000;

export interface GitOptions {
  /** Travels in the environment, which other users of the machine cannot list. */
  config?: Record<string, string>;
  env?: Record<string, string | undefined>;
  timeoutMs?: number;
  maxBytes?: number;
}

/** The process groups of the commands that are running, which must not outlive Marrow. */
const running = processWide('gitCommands', () => {
  const groups = new Set<number>();
  process.on('exit', () => {
    for (const group of groups) signal(-group, 'SIGKILL');
  });
  return groups;
});

/**
 * Runs git without a shell and gives its output, or null for exit code 1 with no complaint, which is git's "no".
 * It sees none of Marrow's settings, and none of the git configuration of the user that Marrow runs as.
 */
export function runGit(args: string[], options: GitOptions = {}): Promise<string | null> {
  const { timeoutMs = COMMAND_TIMEOUT_MS, maxBytes = MAX_OUTPUT_BYTES } = options;
  return new Promise((resolve, reject) => {
    // In a group of its own, so that ending it also ends ssh and the https helper.
    const child = spawn('git', args, { env: environment(options), detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const { pid } = child;
    if (pid) running().add(pid);
    let endedFor: Failure | undefined;
    const end = (failure: Failure): void => {
      endedFor ??= failure;
      // Unlike SIGKILL, this lets git remove its lock files.
      if (pid) signal(-pid, 'SIGTERM');
    };
    const timer = setTimeout(end, timeoutMs, 'timedOut');

    const output: Buffer[] = [];
    let [bytes, complaint] = [0, ''];
    child.stdout.on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes > maxBytes) end('tooLarge');
      else output.push(chunk);
    });
    child.stderr.on('data', (chunk: Buffer) => {
      complaint = (complaint + chunk.toString()).slice(-MAX_COMPLAINT_LENGTH);
    });
    child.on('error', (error) => {
      reject(new RepositoryError(errorCode(error) === 'ENOENT' ? 'gitMissing' : 'failed', error.message));
    });
    child.on('close', (code) => {
      clearTimeout(timer);
      if (pid) running().delete(pid);
      if (endedFor) reject(new RepositoryError(endedFor));
      else if (code === 0) resolve(Buffer.concat(output).toString());
      else if (code === 1 && complaint === '') resolve(null);
      else reject(new RepositoryError(failureOf(complaint), complaint));
    });
  });
}

function environment({ config = {}, env }: GitOptions): NodeJS.ProcessEnv {
  const entries = Object.entries(config);
  const numbered = entries.flatMap(([key, value], index): [string, string][] => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return {
    NODE_ENV: process.env.NODE_ENV,
    PATH: process.env.PATH,
    LC_ALL: 'C',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_GLOBAL: os.devNull,
    GIT_TERMINAL_PROMPT: '0',
    GIT_LITERAL_PATHSPECS: '1',
    GIT_ALLOW_PROTOCOL: 'none',
    GIT_CONFIG_COUNT: String(entries.length),
    ...Object.fromEntries(numbered),
    ...env,
  };
}
