import sql from 'sql-template-tag';
import { presentNumber } from '@/src/bugs/bug';
import { record } from '@/src/bugs/history';
import { prisma } from '@/src/db/prisma';
import { inTransaction, type Query } from '@/src/db/query';
import { headingOf, type Commit } from '@/src/repository/commits';
import { IS_LIVE_BUG } from '@/src/search/field-sql';
import { saveResolution } from './fixes';
import { bugsFixedBy } from './mentions';

/**
 * Marks as fixed the open bugs that commits say they fix, and calls `onFixed` in the transaction of each.
 * A commit speaks once: read again, it must not close a bug that has reopened since.
 */
export async function markFixedBy(
  projectId: number,
  commits: Commit[],
  onFixed: (query: Query, environmentId: number) => Promise<void>,
): Promise<void> {
  const claims = commits.flatMap((commit) => bugsFixedBy(commit.message).map((number) => ({ commit, number })));
  const heard = await prisma().fixClaim.findMany({
    where: { projectId, commit: { in: [...new Set(claims.map(({ commit }) => commit.hash))] } },
  });
  const known = new Set(heard.map(({ commit, number }) => `${commit} ${number}`));
  for (const { commit, number } of claims) {
    if (known.has(`${commit.hash} ${number}`)) continue;
    await inTransaction(async (query) => {
      await query(
        sql`INSERT INTO fix_claims (project_id, commit, number) VALUES (${projectId}, ${commit.hash}, ${number})`,
      );
      const environmentId = await markFixed(query, projectId, number, commit);
      if (environmentId !== null) await onFixed(query, environmentId);
    });
  }
}

/** Gives the bug's environment, or null if there is no such open bug. */
async function markFixed(query: Query, projectId: number, mentioned: number, commit: Commit): Promise<number | null> {
  const [bug] = await query<{ projectId: number; number: number; environmentId: number }>(sql`
    SELECT project_id AS "projectId", number, environment_id AS "environmentId" FROM bugs b
    WHERE (project_id, number, status) = (${projectId}, ${presentNumber(projectId, mentioned)}, 'open') AND ${IS_LIVE_BUG}
    FOR NO KEY UPDATE`);
  if (!bug) return null;
  await saveResolution(query, bug, { status: 'fixed', resolutionRevision: commit.hash });
  await record(query, bug, { kind: 'fixedByCommit', revision: commit.hash, author: headingOf(commit.authorName) });
  return bug.environmentId;
}
