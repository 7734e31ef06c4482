import { inTransaction, query as queryPool, type Query } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { addJob, isUnderWay, type Job } from '@/src/jobs/job';
import { fetchedJob } from '@/src/lifecycle/deployed';
import { blameJob, reopenBlames } from './blame/job';
import { requestBlameOfRecentBugs } from './blame/request';
import { RepositoryError } from './failure';
import { fetchSince } from './fetch';
import { reopenTraces } from './grouping/job';
import { Mirror, removeMirrors } from './mirror';
import { repositoryQueue } from './queue';

/** Has the worker fetch, and then blame what has no suspect yet. Without a repository, it removes its mirror. */
export function refreshRepository(projectId: number, query: Query = queryPool): Promise<void> {
  return addJob(query, refreshJob, { projectId, askedAt: Date.now() });
}

export const refreshJob: Job<{ projectId: number; askedAt: number }> = {
  name: 'refreshRepository',
  counted: true,
  queue: repositoryQueue,
  async run({ projectId, askedAt }) {
    const mirror = await Mirror.of(projectId);
    if (!mirror) return removeMirrors(projectId);
    await inTransaction(async (query) => {
      await pauseFiling(query, projectId);
      await requestBlameOfRecentBugs(query, projectId);
    });
    await fetchAndRead(mirror, new Date(askedAt));
    await retryBlame(projectId);
  },
};

export function isRefreshing(projectId: number): Promise<boolean> {
  return isUnderWay(queryPool, refreshJob, { projectId, askedAt: 0 });
}

/** Fetches, and has the new commits read. Gives whether it could; if not, the repository's row has the failure. */
export async function fetchAndRead(mirror: Mirror, since: Date): Promise<boolean> {
  try {
    await fetchSince(mirror, since);
  } catch (error) {
    if (error instanceof RepositoryError) return false;
    throw error;
  }
  await addJob(queryPool, fetchedJob, { projectId: mirror.repository.projectId });
  return true;
}

/** Blames what has no suspect or no line yet. */
export async function retryBlame(projectId: number): Promise<void> {
  await reopenTraces(projectId);
  await reopenBlames(projectId);
  await addJob(queryPool, blameJob, { projectId });
}
