// For jobs only: these may fetch. They throw when the repository cannot be reached, so that the job is tried again.
import { readCommits, type Commit } from './commits';
import { findOrFetch } from './fetch';
import { Mirror } from './mirror';

/** Whether a revision is a commit or descends from it. Null without a repository, or when it lacks either. */
export async function contains(projectId: number, revision: string, commit: string): Promise<boolean | null> {
  const found = await findAll(projectId, [commit, revision]);
  return found && (await found.mirror.ask(['merge-base', '--is-ancestor', ...found.hashes])) !== null;
}

/**
 * The commits that `to` has and `from` has not, newest first. With no `from`, all that `to` has.
 * Null without a repository, or when it lacks either.
 */
export async function commitsBetween(
  projectId: number,
  from: string | null,
  to: string,
  limit: number,
): Promise<Commit[] | null> {
  const found = await findAll(projectId, from === null ? [to] : [from, to]);
  return found && readCommits(found.mirror, ['--date-order', `--max-count=${limit}`, found.hashes.join('..')]);
}

async function findAll(projectId: number, revisions: string[]): Promise<{ mirror: Mirror; hashes: string[] } | null> {
  const mirror = await Mirror.of(projectId);
  if (!mirror) return null;
  const askedAt = new Date();
  // The fetch for one may bring another, even one that was lately missing.
  for (const revision of revisions) await findOrFetch(mirror, revision, askedAt);
  const hashes = await Promise.all(revisions.map((revision) => mirror.find(revision)));
  return hashes.every((hash) => hash !== null) ? { mirror, hashes } : null;
}
