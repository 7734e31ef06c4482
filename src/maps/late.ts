import sql from 'sql-template-tag';
import { ADVISORY_LOCKS } from '@/src/db/advisory-locks';
import type { Query } from '@/src/db/query';
import { addJob, runInSteps, type Job } from '@/src/jobs/job';
import { readFiled } from '@/src/regrouping/filed';
import { inTurnWithDigest } from '@/src/regrouping/lock';
import { refile } from '@/src/regrouping/refile';

/** A step spans this many serials, and ends sooner when it has enough occurrences. */
const STEP_SERIALS = 5000;
/** A build uploads its maps one by one. Waiting a little lets one pass apply many. */
const DELAY_MS = 1000;

/**
 * Belongs at the end of the transaction that stores maps: starts resolving the occurrences that looked for them.
 * Without a project, the maps are for all.
 */
export async function announceMaps(
  query: Query,
  projectId: number | null,
  keys: string[],
  delayMs = DELAY_MS,
): Promise<void> {
  await query(sql`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.maps})`);
  const awaiting = await query<{ projectId: number }>(sql`
    UPDATE map_demands SET resume_at = first_serial
    WHERE key = ANY (${keys}::uuid[]) AND project_id = coalesce(${projectId}, project_id)
    RETURNING project_id AS "projectId"`);
  for (const id of new Set(awaiting.map((demand) => demand.projectId)))
    await addJob(query, lateMapsJob, { projectId: id }, delayMs);
}

/** Resolves stored occurrences anew with the maps that have come since, and moves them to their bugs. */
export const lateMapsJob: Job<{ projectId: number }> = {
  name: 'applyLateMaps',
  counted: true,
  queue: ({ projectId }) => `maps ${projectId}`,
  run: (payload, stopping) =>
    runInSteps(lateMapsJob, payload, stopping, () => inTurnWithDigest(payload.projectId, applyStep)),
};

/** Does one step and notes how far it got. Gives whether there was anything to do. */
async function applyStep(query: Query, projectId: number): Promise<boolean> {
  await query(sql`SELECT pg_advisory_xact_lock_shared(${ADVISORY_LOCKS.maps})`);
  const [demand] = await query<{ key: string; from: number }>(sql`
    SELECT key, resume_at AS from FROM map_demands WHERE project_id = ${projectId} AND resume_at IS NOT NULL LIMIT 1`);
  if (!demand) return false;

  const { key, from } = demand;
  const until = from + STEP_SERIALS;
  const { filed, isAll } = await readFiled(
    query,
    projectId,
    sql`o.serial >= ${from} AND o.serial < ${until} AND ${key}::uuid = ANY (o.map_keys)`,
  );
  await refile(query, projectId, filed);
  const next = isAll ? until : (filed.at(-1)?.serial ?? from) + 1;
  await query(sql`
    UPDATE map_demands SET resume_at = CASE WHEN ${next} <= last_serial THEN ${next}::bigint END
    WHERE (project_id, key) = (${projectId}, ${key})`);
  return true;
}
