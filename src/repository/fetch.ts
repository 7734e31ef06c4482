import fs from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { log } from '@/src/config/log';
import { processWide } from '@/src/config/process-wide';
import { errorMessage } from '@/src/config/start-error';
import { prisma } from '@/src/db/prisma';
import { RepositoryError } from './failure';
import { fetchingAlone } from './fetch-lock';
import { runGit } from './git';
import { FETCH_TIMEOUT_MS, MIN_FETCH_INTERVAL_MS, MIN_LOCAL_FETCH_INTERVAL_MS, UNKNOWN_REVISION_MS } from './limits';
import { DEFAULT_BRANCH, isRevision, removeMirrors, type Mirror } from './mirror';
import { parseRemote } from './remote';
import { reach } from './transports';

const REMEMBERED_REVISIONS = 10_000;

// As a pattern, HEAD may be missing: that of a bare repository often names a branch that was never pushed.
const REFSPECS = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*', `+HEAD*:${DEFAULT_BRANCH}*`];
// A commit that was deployed and then pushed over must stay, and no packing may go on after the command.
const HOUSEKEEPING = { 'gc.pruneExpire': 'never', 'gc.autoDetach': 'false', 'maintenance.autoDetach': 'false' };

interface Fetch {
  /** Infinity while it waits for its turn. */
  startedAt: number;
  done: Promise<void>;
}

const latestFetches = processWide('fetches', () => new Map<string, Fetch>());
const unknownRevisions = processWide(
  'unknownRevisions',
  () => new LRUCache<string, true>({ max: REMEMBERED_REVISIONS, ttl: UNKNOWN_REVISION_MS }),
);

/** The full hash of a revision, after a fetch if need be. `knownSince` is a time by which it must have been pushed. */
export async function findOrFetch(mirror: Mirror, revision: string, knownSince = new Date()): Promise<string | null> {
  const key = `${mirror.folder} ${revision}`;
  const present = await mirror.find(revision).catch(orStartOver(mirror));
  if (present || !isRevision(revision)) return present;
  const exists = (await mirror.fetchedAt()) !== null;
  if (exists && unknownRevisions().has(key)) return null;
  await fetchSince(mirror, knownSince);
  // The folder has been deleted since the fetch that was to do.
  if (!(await mirror.fetchedAt())) await fetchSince(mirror, new Date());
  const fetched = await mirror.find(revision);
  if (!fetched) unknownRevisions().set(key, true);
  return fetched;
}

/** Settles as a fetch does that began at `since` or later. All who wait share one, so a burst costs no more. */
export function fetchSince(mirror: Mirror, since: Date): Promise<void> {
  const latest = latestFetches().get(mirror.folder);
  if (latest && latest.startedAt >= since.getTime()) return latest.done;
  const next: Fetch = {
    startedAt: Infinity,
    done: turnAfter(latest, mirror).then(() => {
      next.startedAt = Date.now();
      return fetchingAlone(mirror, () => fetchAndRecord(mirror, new Date()));
    }),
  };
  latestFetches().set(mirror.folder, next);
  return next.done;
}

async function turnAfter(previous: Fetch | undefined, { repository }: Mirror): Promise<void> {
  if (!previous) return;
  await previous.done.catch(() => undefined);
  const interval =
    parseRemote(repository.url)?.transport === 'file' ? MIN_LOCAL_FETCH_INTERVAL_MS : MIN_FETCH_INTERVAL_MS;
  await sleep(Math.max(0, previous.startedAt + interval - Date.now()));
}

async function fetchAndRecord(mirror: Mirror, startedAt: Date): Promise<void> {
  const where = { projectId: mirror.repository.projectId, url: mirror.repository.url };
  // The credential may have been changed while this waited.
  const repository = await prisma().repository.findFirst({ where });
  if (!repository) throw new RepositoryError('notFound');
  try {
    const hostKey = await reach(repository, async ({ env, config }) => {
      await fs.mkdir(mirror.folder, { recursive: true, mode: 0o700 });
      await runGit(['init', '--quiet', '--bare', '--template=', '--', mirror.folder]);
      const options = { env, config: { ...config, ...HOUSEKEEPING }, timeoutMs: FETCH_TIMEOUT_MS };
      await mirror.read(['fetch', '--prune', '--update-shallow', '--', repository.url, ...REFSPECS], options);
    });
    await mirror.markFetched(startedAt);
    await removeMirrors(where.projectId, mirror);
    await prisma().repository.updateMany({ where, data: { fetchedAt: startedAt, failure: null, hostKey } });
  } catch (cause) {
    const error = cause instanceof RepositoryError ? cause : new RepositoryError('failed', errorMessage(cause));
    log.warn({ projectId: where.projectId }, error.message);
    await prisma().repository.updateMany({ where, data: { failure: error.failure } });
    throw error;
  }
}

/** A mirror is a cache: one that git no longer takes for a repository is thrown away. */
function orStartOver(mirror: Mirror): (error: unknown) => Promise<null> {
  return async (error) => {
    if (!(error instanceof RepositoryError) || error.failure !== 'notFound') throw error;
    await fs.rm(mirror.folder, { recursive: true, force: true });
    return null;
  };
}
