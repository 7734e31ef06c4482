import sql, { type Sql } from 'sql-template-tag';
import type { BugKey } from '@/src/bugs/history';
import type { BugStatus } from '@/src/bugs/status';
import type { Query } from '@/src/db/query';
import { CODE_VERSION, IS_LIVE_BUG } from '@/src/search/field-sql';
import { AWAKE } from '@/src/triage/snooze';
import { compareBuilds, type Fix } from './recurrence';

/** How many of a bug's latest occurrences are searched for its highest build. */
const BUILDS_SAMPLE = 1000;

export interface FixedBug extends BugKey {
  environmentId: number;
  status: 'fixed' | 'deployed';
  resolutionRevision: string | null;
  fix: Fix;
}

/** A project's deploys, commits and recurrences are judged one after another. */
export function lifeQueue({ projectId }: { projectId: number }): string {
  return `life ${projectId}`;
}

export function findFixedBugs(query: Query, projectId: number, where: Sql): Promise<FixedBug[]> {
  return query<FixedBug>(sql`
    SELECT project_id AS "projectId", number, environment_id AS "environmentId", status,
      resolution_revision AS "resolutionRevision", fix
    FROM bugs b WHERE project_id = ${projectId} AND fix IS NOT NULL AND ${IS_LIVE_BUG} AND ${where} ORDER BY number`);
}

/** Changes a bug unless somebody has since it was read, which asking git leaves time for. Gives whether it did. */
export async function changeIfStill(
  query: Query,
  { projectId, number, fix }: FixedBug,
  changes: Sql,
): Promise<boolean> {
  const changed = await query(sql`
    UPDATE bugs SET ${changes} WHERE (project_id, number, fix) = (${projectId}, ${number}, ${JSON.stringify(fix)}::jsonb)
    RETURNING number`);
  return changed.length > 0;
}

export interface Resolution {
  status: BugStatus;
  resolutionRevision: string | null;
}

export function isFixed(status: BugStatus): status is FixedBug['status'] {
  return status === 'fixed' || status === 'deployed';
}

/** Gives a bug a status of its own, which ends its snooze. The caller notes that in its history. */
export async function saveResolution(
  query: Query,
  bug: BugKey,
  { status, resolutionRevision }: Resolution,
): Promise<void> {
  await query(sql`
    UPDATE bugs SET status = ${status}, status_inherited = false, resolution_revision = ${resolutionRevision}, ${AWAKE},
      fix = ${isFixed(status) ? JSON.stringify(await describeFix(query, bug)) : null}
    WHERE (project_id, number) = (${bug.projectId}, ${bug.number})`);
}

/** Notes what is broken now, to tell stragglers by later. */
async function describeFix(query: Query, { projectId, number }: BugKey): Promise<Fix> {
  const latest = await query<{ revision: string | null; build: string | null }>(sql`
    SELECT ${CODE_VERSION} AS revision, fields ->> 'build' AS build FROM occurrences
    WHERE (project_id, bug_number) = (${projectId}, ${number})
    ORDER BY occurred_at DESC, number DESC LIMIT ${BUILDS_SAMPLE}`);
  const builds = latest.flatMap(({ build }) => build ?? []).sort(compareBuilds);
  return { at: Date.now(), brokenRevision: latest[0]?.revision ?? null, brokenBuild: builds.at(-1) ?? null };
}
