import { z } from 'zod';
import { prisma } from '@/src/db/prisma';
import { Refusal } from '@/src/http/refusal';
import { findMemberByEmail } from '@/src/projects/access';
import { findBug, type Bug } from './bug';
import { BUG_STATUSES } from './status';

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

export async function updateBug(projectId: number, number: number, changes: BugChanges): Promise<Bug> {
  const { status, resolutionRevision, assignee } = changes;
  await prisma().bug.updateMany({
    where: { projectId, number },
    data: {
      status,
      statusInherited: status && false,
      resolutionRevision: status === 'open' ? null : resolutionRevision,
      assigneeId: assignee && (await assigneeId(projectId, assignee)),
    },
  });
  return findBug(projectId, number);
}

async function assigneeId(projectId: number, email: string): Promise<string> {
  const member = await findMemberByEmail(projectId, email);
  if (member) return member.id;
  throw new Refusal(422, 'not_a_member', `${email} is not a member of this project.`, { fields: ['assignee'] });
}
