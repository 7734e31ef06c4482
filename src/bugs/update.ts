import sql from 'sql-template-tag';
import { z } from 'zod';
import { inTransaction, type Query } from '@/src/db/query';
import { notFound, Refusal } from '@/src/http/refusal';
import { recheckLatestDeploy } from '@/src/lifecycle/deployed';
import { describeFix } from '@/src/lifecycle/fixes';
import { findMemberByEmail } from '@/src/projects/access';
import { findBug, type Bug } from './bug';
import { record, type BugKey } from './history';
import { BUG_STATUSES, type BugStatus } from './status';

export const bugChangesSchema = z.strictObject({
  status: z.enum(BUG_STATUSES).optional(),
  resolutionRevision: z
    .string()
    .toLowerCase()
    .regex(/^[0-9a-f]{4,64}$/, 'must be the hash of a commit')
    .nullish(),
  assignee: z.email().nullish(),
});
export type BugChanges = z.infer<typeof bugChangesSchema>;

interface Resolution {
  status: BugStatus;
  resolutionRevision: string | null;
}

/** Makes the changes that differ from what is so, and notes each in the bug's history. */
export async function updateBug(
  projectId: number,
  number: number,
  changes: BugChanges,
  actorId: string | null = null,
): Promise<Bug> {
  const bug = { projectId, number };
  const assignee = changes.assignee?.toLowerCase() ?? null;
  const assigneeId = assignee && (await memberId(projectId, assignee));
  await inTransaction(async (query) => {
    const [before] = await query<Resolution & { environmentId: number; assigneeId: string | null }>(sql`
      SELECT status, resolution_revision AS "resolutionRevision", environment_id AS "environmentId", assignee_id AS "assigneeId"
      FROM bugs WHERE (project_id, number) = (${projectId}, ${number}) FOR NO KEY UPDATE`);
    if (!before) throw notFound('bug with that number in this project');
    const after = resolutionAfter(before, changes);
    if (after.status !== before.status || after.resolutionRevision !== before.resolutionRevision) {
      await resolve(query, bug, after, actorId);
      if (after.status === 'fixed' && after.resolutionRevision)
        await recheckLatestDeploy(query, projectId, before.environmentId);
    }
    if (changes.assignee !== undefined && assigneeId !== before.assigneeId) {
      await query(
        sql`UPDATE bugs SET assignee_id = ${assigneeId} WHERE (project_id, number) = (${projectId}, ${number})`,
      );
      await record(query, bug, { kind: 'assigned', assignee }, actorId);
    }
  });
  return findBug(projectId, number);
}

function resolutionAfter(before: Resolution, { status = before.status, resolutionRevision }: BugChanges): Resolution {
  if (status === 'fixed' || status === 'deployed') {
    return {
      status,
      resolutionRevision: resolutionRevision === undefined ? before.resolutionRevision : resolutionRevision,
    };
  }
  if (!resolutionRevision) return { status, resolutionRevision: null };
  const message = 'resolutionRevision: only a bug that is fixed or deployed has one';
  throw new Refusal(422, 'invalid_input', message, { fields: ['resolutionRevision'] });
}

async function resolve(
  query: Query,
  bug: BugKey,
  { status, resolutionRevision: revision }: Resolution,
  actorId: string | null,
): Promise<void> {
  const isFixed = status === 'fixed' || status === 'deployed';
  await query(sql`
    UPDATE bugs SET status = ${status}, status_inherited = false, resolution_revision = ${revision},
      fix = ${isFixed ? JSON.stringify(await describeFix(query, bug)) : null}
    WHERE (project_id, number) = (${bug.projectId}, ${bug.number})`);
  await record(query, bug, isFixed ? { kind: status, revision } : { kind: status }, actorId);
}

async function memberId(projectId: number, email: string): Promise<string> {
  const member = await findMemberByEmail(projectId, email);
  if (member) return member.id;
  throw new Refusal(422, 'not_a_member', `${email} is not a member of this project.`, { fields: ['assignee'] });
}
