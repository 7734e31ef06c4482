import sql, { type Sql } from 'sql-template-tag';
import { inTransaction, type Query } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { addJob } from '@/src/jobs/job';
import { refreshRepository } from '@/src/repository/refresh';
import { findEnvironmentId } from './environments';
import { purgeJob } from './purge';

// Deleting only hides, so it is quick at any size. `purgeJob` then removes the rows.

/** Frees the name at once. No slug or environment can have a slash. */
const FREED_NAME = sql`'deleted/' || id`;

export function deleteProject(projectId: number): Promise<void> {
  return inTransaction(async (query) => {
    await pauseFiling(query, projectId);
    await query(sql`DELETE FROM intake_keys WHERE project_id = ${projectId}`);
    await query(sql`DELETE FROM invitations WHERE project_id = ${projectId}`);
    await query(sql`DELETE FROM memberships WHERE project_id = ${projectId}`);
    await query(sql`DELETE FROM channels WHERE project_id = ${projectId}`);
    await query(sql`DELETE FROM jira_connections WHERE project_id = ${projectId}`);
    await query(sql`DELETE FROM repositories WHERE project_id = ${projectId}`);
    // With no repository left, this removes the mirror.
    await refreshRepository(projectId, query);
    await hideEnvironments(query, projectId, sql`true`);
    // Last, since a new slug locks intake out of the row until the commit.
    await query(sql`UPDATE projects SET deleted_at = now(), slug = ${FREED_NAME} WHERE id = ${projectId}`);
  });
}

/** A later report that names the environment starts a new one. */
export function deleteEnvironment(projectId: number, name: string): Promise<void> {
  return inTransaction(async (query) => {
    await pauseFiling(query, projectId);
    const id = await findEnvironmentId(query, projectId, name);
    await query(sql`DELETE FROM deploys WHERE environment_id = ${id}`);
    await hideEnvironments(query, projectId, sql`id = ${id}`);
  });
}

async function hideEnvironments(query: Query, projectId: number, which: Sql): Promise<void> {
  await query(sql`
    UPDATE environments SET deleted_at = now(), name = ${FREED_NAME} WHERE project_id = ${projectId} AND ${which}`);
  await addJob(query, purgeJob, { projectId });
}
