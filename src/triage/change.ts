import sql from 'sql-template-tag';
import { z } from 'zod';
import { record, type BugKey } from '@/src/bugs/history';
import { BUG_STATUSES } from '@/src/bugs/status';
import { inTransaction, type Query } from '@/src/db/query';
import { Refusal } from '@/src/http/refusal';
import { recheckLatestDeploy } from '@/src/lifecycle/deployed';
import { isFixed, saveResolution, type Resolution } from '@/src/lifecycle/fixes';
import { findMemberByEmail } from '@/src/projects/access';
import { involve, setWatching } from '@/src/watching/watchers';
import { chosenSchema, lockChosen, type ChosenBug } from './chosen';
import { endSnooze, snooze, snoozeSchema } from './snooze';

export const bugChangesSchema = z.strictObject({
  status: z.enum(BUG_STATUSES).optional(),
  resolutionRevision: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^[0-9a-f]{7,64}$/, 'must be the hash of a commit, with at least 7 digits')
    .nullish(),
  assignee: z.string().trim().toLowerCase().pipe(z.email()).nullish(),
  snooze: snoozeSchema.nullish(),
  /** For whoever makes the change. */
  watching: z.boolean().optional(),
});
export type BugChanges = z.infer<typeof bugChangesSchema>;

export const bulkChangesSchema = bugChangesSchema.extend(chosenSchema.shape);

/** Makes the changes that differ from what is so, to all of the bugs or to none, and notes each in its history. */
export async function changeBugs(
  projectId: number,
  numbers: number[],
  changes: BugChanges,
  actorId: string | null = null,
): Promise<number[]> {
  const assignee =
    typeof changes.assignee === 'string' ? await findAssignee(projectId, changes.assignee) : changes.assignee;
  return inTransaction(async (query) => {
    const bugs = await lockChosen(query, projectId, numbers);
    const mayBeShipped = new Set<number>();
    for (const bug of bugs) {
      const after = resolutionAfter(bug, changes);
      if (after.status !== bug.status || after.resolutionRevision !== bug.resolutionRevision) {
        await resolve(query, bug, after, actorId);
        if (after.status === 'fixed' && after.resolutionRevision) mayBeShipped.add(bug.environmentId);
      }
      if (assignee !== undefined && (assignee?.id ?? null) !== bug.assigneeId)
        await assign(query, bug, assignee, actorId);
      if (changes.snooze === null) await endSnooze(query, bug, actorId);
      if (changes.snooze) await snooze(query, requireOpen({ ...bug, ...after }), changes.snooze, actorId);
    }
    for (const environmentId of mayBeShipped) await recheckLatestDeploy(query, projectId, environmentId);
    const changed = bugs.map(({ number }) => number);
    if (actorId && changes.watching !== undefined)
      await setWatching(query, projectId, changed, actorId, changes.watching);
    return changed;
  });
}

function resolutionAfter(before: Resolution, { status = before.status, resolutionRevision }: BugChanges): Resolution {
  if (isFixed(status)) {
    return {
      status,
      resolutionRevision: resolutionRevision === undefined ? before.resolutionRevision : resolutionRevision,
    };
  }
  if (!resolutionRevision) return { status, resolutionRevision: null };
  const message = 'resolutionRevision: only a bug that is fixed or deployed has one';
  throw new Refusal(422, 'invalid_input', message, { fields: ['resolutionRevision'] });
}

export async function resolve(
  query: Query,
  bug: BugKey,
  resolution: Resolution,
  actorId: string | null,
): Promise<void> {
  const { status, resolutionRevision: revision } = resolution;
  await saveResolution(query, bug, resolution);
  await record(query, bug, isFixed(status) ? { kind: status, revision } : { kind: status }, actorId);
}

function requireOpen(bug: ChosenBug): ChosenBug {
  if (bug.status === 'open') return bug;
  const message = `Only an open bug can be snoozed, and bug ${bug.number} is ${bug.status}.`;
  throw new Refusal(409, 'not_open', message, { fields: ['snooze'] });
}

interface Assignee {
  id: string;
  email: string;
}

async function findAssignee(projectId: number, email: string): Promise<Assignee> {
  const member = await findMemberByEmail(projectId, email);
  if (member) return { id: member.id, email };
  throw new Refusal(422, 'not_a_member', `${email} is not a member of this project.`, { fields: ['assignee'] });
}

async function assign(query: Query, bug: BugKey, assignee: Assignee | null, actorId: string | null): Promise<void> {
  await query(sql`
    UPDATE bugs SET assignee_id = ${assignee?.id ?? null} WHERE (project_id, number) = (${bug.projectId}, ${bug.number})`);
  await record(query, bug, { kind: 'assigned', assignee: assignee?.email ?? null }, actorId);
  if (assignee) await involve(query, bug.projectId, [bug.number], [assignee.id]);
}
