import fs from 'node:fs/promises';
import path from 'node:path';
import { settings } from '@/src/config/settings';
import type { Repository } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { hashText } from '@/src/report/hash';
import { RepositoryError } from './failure';
import { runGit, type GitOptions } from './git';

/** Follows the remote's default branch. */
export const DEFAULT_BRANCH = 'refs/marrow/default';

const COMMIT = /^[0-9a-f]{7,64}$/i;
const TAG = /^\w[\w.+@/-]*$/;

/** The bare copy of a project's repository in this process's data folder. It may not exist yet. */
export class Mirror {
  readonly folder: string;

  constructor(readonly repository: Repository) {
    // Another URL gives another folder, so nothing of a former repository can be read.
    this.folder = path.join(mirrorsOf(repository.projectId), hashText(repository.url));
  }

  static async of(projectId: number): Promise<Mirror | null> {
    const repository = await prisma().repository.findUnique({ where: { projectId } });
    return repository && new Mirror(repository);
  }

  /** Null is git's "no". */
  ask(args: string[], options: GitOptions = {}): Promise<string | null> {
    // Today's .mailmap counts for every revision: it knows who has changed their address since.
    const config = { 'mailmap.blob': `${DEFAULT_BRANCH}:.mailmap`, 'core.quotePath': 'false', ...options.config };
    return runGit([`--git-dir=${this.folder}`, ...args], { ...options, config });
  }

  async read(args: string[], options?: GitOptions): Promise<string> {
    const output = await this.ask(args, options);
    if (output === null) throw new RepositoryError('failed');
    return output;
  }

  /** The full hash of a commit or tag that the mirror has now. */
  async find(revision: string): Promise<string | null> {
    if (!isRevision(revision) || !(await this.fetchedAt())) return null;
    const name = COMMIT.test(revision) ? revision : `refs/tags/${revision}`;
    return (await this.ask(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]))?.trim() ?? null;
  }

  /** When the latest fetch into this copy began. Null until one has succeeded. */
  async fetchedAt(): Promise<Date | null> {
    const time = await fs.readFile(this.stamp, 'utf8').catch(() => '');
    return time ? new Date(time) : null;
  }

  async markFetched(time: Date): Promise<void> {
    // A reader sees the old time or the new one, never an empty file.
    const draft = `${this.stamp}.${process.pid}`;
    await fs.writeFile(draft, time.toISOString());
    await fs.rename(draft, this.stamp);
  }

  private get stamp(): string {
    return path.join(this.folder, 'marrow-fetched');
  }
}

/** A commit's hash or a tag's name. Nothing else is handed to git: a branch moves, and much else is syntax. */
export function isRevision(text: string): boolean {
  return TAG.test(text) && !text.includes('..');
}

/** Removes this machine's mirrors of a project, except the one in use. */
export async function removeMirrors(projectId: number, except?: Mirror): Promise<void> {
  const parent = mirrorsOf(projectId);
  const folders = (await fs.readdir(parent).catch(() => [])).map((name) => path.join(parent, name));
  for (const folder of except ? folders.filter((each) => each !== except.folder) : [parent])
    await fs.rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

function mirrorsOf(projectId: number): string {
  return path.join(settings().dataDir, 'mirrors', String(projectId));
}
