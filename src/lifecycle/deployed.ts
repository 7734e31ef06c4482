import sql from 'sql-template-tag';
import { presentNumber } from '@/src/bugs/bug';
import { record } from '@/src/bugs/history';
import { inTransaction, query as queryPool, type Query } from '@/src/db/query';
import { addJob, type Job } from '@/src/jobs/job';
import { commitsBetween, contains } from '@/src/repository/history';
import { changeIfStill, describeFix, findFixedBugs } from './fixes';
import { bugsFixedBy } from './mentions';

/** The newest commits of a deploy whose messages are read. */
export const MAX_COMMITS_READ = 1000;

interface Deployment {
  projectId: number;
  deployId: number;
  /** Null when it is an earlier deploy, looked at again for a fix that has just been named. */
  announcedAt: number | null;
}

interface Deploy {
  environmentId: number;
  revision: string;
  deployedAt: Date;
  previousRevision: string | null;
}

/** Marks as fixed what a deploy's commits say they fix, and as deployed the fixes that it ships. */
export const applyDeployJob: Job<Deployment> = {
  name: 'applyDeploy',
  counted: true,
  queue: ({ projectId }) => `life ${projectId}`,
  async run(deployment) {
    const [deploy] = await queryPool<Deploy>(sql`
      SELECT environment_id AS "environmentId", revision, deployed_at AS "deployedAt", (
        SELECT revision FROM deploys WHERE environment_id = d.environment_id AND announced
          AND (deployed_at, id) < (d.deployed_at, d.id) ORDER BY deployed_at DESC, id DESC LIMIT 1
      ) AS "previousRevision"
      FROM deploys d WHERE id = ${deployment.deployId}`);
    if (!deploy) return;
    if (deployment.announcedAt !== null) await markMentioned(deployment.projectId, deploy);
    await markShipped(deployment, deploy);
  },
};

/** For a fix whose commit is named only after it has gone out. */
export async function recheckLatestDeploy(query: Query, projectId: number, environmentId: number): Promise<void> {
  const [latest] = await query<{ id: number }>(sql`
    SELECT id FROM deploys WHERE environment_id = ${environmentId} AND announced ORDER BY deployed_at DESC, id DESC LIMIT 1`);
  if (latest) await addJob(query, applyDeployJob, { projectId, deployId: latest.id, announcedAt: null });
}

async function markMentioned(projectId: number, { previousRevision, revision }: Deploy): Promise<void> {
  const commits = (await commitsBetween(projectId, previousRevision, revision, MAX_COMMITS_READ)) ?? [];
  for (const { hash, authorName, message } of commits) {
    for (const number of bugsFixedBy(message))
      await inTransaction((query) => markFixed(query, projectId, number, hash, authorName));
  }
}

async function markFixed(
  query: Query,
  projectId: number,
  mentioned: number,
  revision: string,
  author: string,
): Promise<void> {
  // A commit speaks once. Deployed to a second environment, it must not close a bug that has reopened since.
  const [bug] = await query<{ projectId: number; number: number }>(sql`
    SELECT project_id AS "projectId", number FROM bugs b
    WHERE (project_id, number, status) = (${projectId}, ${presentNumber(projectId, mentioned)}, 'open') AND NOT EXISTS (
      SELECT FROM bug_events WHERE (project_id, bug_number) = (b.project_id, b.number)
        AND what @> ${JSON.stringify({ kind: 'fixedByCommit', revision })})
    FOR NO KEY UPDATE`);
  if (!bug) return;
  await query(sql`
    UPDATE bugs SET status = 'fixed', status_inherited = false, resolution_revision = ${revision},
      fix = ${JSON.stringify(await describeFix(query, bug))}
    WHERE (project_id, number) = (${projectId}, ${bug.number})`);
  await record(query, bug, { kind: 'fixedByCommit', revision, author });
}

async function markShipped(
  { projectId, announcedAt }: Deployment,
  { environmentId, revision, deployedAt }: Deploy,
): Promise<void> {
  const waiting = await findFixedBugs(
    queryPool,
    projectId,
    sql`environment_id = ${environmentId} AND status = 'fixed'`,
  );
  const gitKnowsDeploy =
    waiting.some((bug) => bug.resolutionRevision) && (await contains(projectId, revision, revision));
  for (const bug of waiting) {
    const shipped =
      gitKnowsDeploy && bug.resolutionRevision
        ? await contains(projectId, revision, bug.resolutionRevision)
        : announcedAt !== null && announcedAt >= bug.fix.at;
    if (!shipped) continue;
    const fix = JSON.stringify({ ...bug.fix, deploy: { revision, at: deployedAt.getTime() } });
    await inTransaction(async (query) => {
      if (await changeIfStill(query, bug, sql`status = 'deployed', fix = ${fix}`))
        await record(query, bug, { kind: 'deployed', revision });
    });
  }
}
