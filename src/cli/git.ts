import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Option } from 'commander';
import { StartError } from '@/src/config/start-error';

export const revisionOption = new Option(
  '--revision <revision>',
  "the revision that reports carry (default: git's HEAD)",
);

export async function headRevision(folder: string): Promise<string> {
  const revision = await revParse(folder, '--verify', 'HEAD');
  if (!revision) throw new StartError(`git finds no commit in ${folder}. Name the revision with --revision.`);
  return revision;
}

export function repositoryRoot(folder: string): Promise<string | null> {
  return revParse(folder, '--show-toplevel');
}

/** Null outside a repository, and where git is not installed. */
function revParse(cwd: string, ...args: string[]): Promise<string | null> {
  return promisify(execFile)('git', ['rev-parse', ...args], { cwd }).then(
    ({ stdout }) => stdout.trim(),
    () => null,
  );
}
