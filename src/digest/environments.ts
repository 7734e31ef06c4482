import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import type { Placed } from './filing';

/** Finds the environment of each report, creating it on first use. */
export async function placeInEnvironments(
  query: Query,
  projectId: number,
  arrivals: Omit<Placed, 'environmentId'>[],
): Promise<Placed[]> {
  const names = [...new Set(arrivals.map(({ report }) => report.environment))];
  // A conflict alone would do, but each one uses up an id.
  await query(sql`
    INSERT INTO environments (project_id, name)
    SELECT ${projectId}, wanted FROM unnest(${names}::text[]) AS wanted
    WHERE NOT EXISTS (SELECT FROM environments WHERE project_id = ${projectId} AND name = wanted)
    ON CONFLICT DO NOTHING`);
  const environments = await query<{ id: number; name: string }>(sql`
    SELECT id, name FROM environments WHERE project_id = ${projectId} AND name = ANY (${names}::text[])`);
  const ids = new Map(environments.map(({ id, name }) => [name, id]));
  return arrivals.map((arrival) => {
    const environmentId = ids.get(arrival.report.environment);
    if (environmentId === undefined) throw new Error(`The environment ${arrival.report.environment} is gone.`);
    return { ...arrival, environmentId };
  });
}
