import type { Query } from '@/src/db/query';
import { ensureEnvironments } from '@/src/projects/environments';
import type { Placed } from './filing';

/** Finds the environment of each report, creating it on first use. */
export async function placeInEnvironments(
  query: Query,
  projectId: number,
  arrivals: Omit<Placed, 'environmentId'>[],
): Promise<Placed[]> {
  const names = arrivals.map(({ report }) => report.environment);
  const idOf = await ensureEnvironments(query, projectId, names);
  return arrivals.map((arrival) => ({ ...arrival, environmentId: idOf(arrival.report.environment) }));
}
