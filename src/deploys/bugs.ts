import sql, { type Sql } from 'sql-template-tag';
import { bugColumns, type Bug } from '@/src/bugs/bug';
import { query } from '@/src/db/query';
import { isSameRevision } from '@/src/repository/same-revision';
import { CODE_VERSION, IS_LIVE_BUG } from '@/src/search/field-sql';

/** Of each kind. The counts include the rest. */
export const MAX_DEPLOY_BUGS = 100;
/** A deploy is often announced only when it is over, by which time its first errors have come. */
const LATE_ANNOUNCEMENT = sql`interval '1 day'`;

export interface BugCounts {
  introducedCount: number;
  fixedCount: number;
}

/** Gives a function from the id of one of these deploys to its counts. */
export async function countBugsOf(projectId: number, ids: number[]): Promise<(id: number) => BugCounts> {
  const count = async (pairs: Sql): Promise<Map<number, number>> => {
    const rows = await query<{ id: number; count: number }>(
      sql`SELECT id, count(*) FROM (${pairs}) AS pairs GROUP BY id`,
    );
    return new Map(rows.map((row) => [row.id, row.count]));
  };
  const [introduced, fixed] = await Promise.all([count(introducedBy(projectId, ids)), count(fixedBy(projectId, ids))]);
  return (id) => ({ introducedCount: introduced.get(id) ?? 0, fixedCount: fixed.get(id) ?? 0 });
}

/** The most frequent first. */
export async function listBugsOf(projectId: number, deployId: number): Promise<{ introduced: Bug[]; fixed: Bug[] }> {
  const list = (pairs: Sql): Promise<Bug[]> =>
    query(sql`
      SELECT ${bugColumns} FROM bugs b WHERE project_id = ${projectId} AND number IN (SELECT number FROM (${pairs}) AS pairs)
      ORDER BY occurrence_count DESC, number LIMIT ${MAX_DEPLOY_BUGS}`);
  const [introduced, fixed] = await Promise.all([
    list(introducedBy(projectId, [deployId])),
    list(fixedBy(projectId, [deployId])),
  ]);
  return { introduced, fixed };
}

/**
 * Deploys, each with the time in which it answers for its revision (`since`, `until`) and when any other followed it.
 * A revision that goes out on several hosts, or again after a rollback, has several deploys that share its time.
 */
function spansOf(ids: number[]): Sql {
  const siblings = sql`FROM deploys o WHERE o.environment_id = d.environment_id AND o.announced`;
  const isLater = sql`o.deployed_at >= d.deployed_at AND (o.deployed_at, o.id) > (d.deployed_at, d.id)`;
  const same = isSameRevision(sql`o.revision`, sql`d.revision`);
  return sql`
    SELECT d.id, d.environment_id, d.revision, d.deployed_at,
      greatest(d.deployed_at - ${LATE_ANNOUNCEMENT}, (
        SELECT d.deployed_at ${siblings} AND ${same} AND (o.deployed_at, o.id) < (d.deployed_at, d.id) LIMIT 1
      )) AS since,
      (SELECT coalesce(min(o.deployed_at), 'infinity') ${siblings} AND ${isLater} AND ${same}) AS until,
      (SELECT coalesce(min(o.deployed_at), 'infinity') ${siblings} AND ${isLater}) AS followed_at
    FROM deploys d WHERE d.id = ANY (${ids}::int[])`;
}

/** Pairs of a deploy's `id` and a bug's `number`: by the revision of its first occurrence, or with none by the time. */
function introducedBy(projectId: number, ids: number[]): Sql {
  return sql`
    WITH spans AS MATERIALIZED (${spansOf(ids)}), firsts AS MATERIALIZED (
      SELECT b.number, b.environment_id, b.first_seen, (
        SELECT ${CODE_VERSION} FROM occurrences WHERE (project_id, bug_number) = (b.project_id, b.number)
        ORDER BY occurred_at, number LIMIT 1
      ) AS revision
      FROM bugs b WHERE b.project_id = ${projectId} AND b.first_seen >= (SELECT min(since) FROM spans) AND ${IS_LIVE_BUG}
    )
    SELECT s.id, f.number FROM spans s JOIN firsts f USING (environment_id)
    WHERE CASE WHEN f.revision IS NULL THEN f.first_seen >= s.deployed_at AND f.first_seen < s.followed_at
      ELSE f.first_seen >= s.since AND f.first_seen < s.until AND ${isSameRevision(sql`f.revision`, sql`s.revision`)} END`;
}

/** The same from the history, which still has a fix that has failed since. A person names a revision, not a deploy. */
function fixedBy(projectId: number, ids: number[]): Sql {
  return sql`
    WITH spans AS MATERIALIZED (${spansOf(ids)})
    SELECT DISTINCT s.id, b.number FROM bug_events h
    JOIN bugs b ON (b.project_id, b.number) = (h.project_id, h.bug_number) JOIN spans s USING (environment_id)
    WHERE h.project_id = ${projectId} AND h.what ->> 'kind' = 'deployed' AND ${IS_LIVE_BUG} AND coalesce(
      (h.what ->> 'deployId')::int = s.id,
      h.at >= s.since AND h.at < s.until AND ${isSameRevision(sql`(h.what ->> 'revision')`, sql`s.revision`)})`;
}
