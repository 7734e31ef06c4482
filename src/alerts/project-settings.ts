import { z } from 'zod';
import { commitEmail } from '@/src/accounts/profile';
import type { Project } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { pastedText } from '@/src/http/pasted';
import { notFound, Refusal } from '@/src/http/refusal';
import { isProjectAdministrator, requireProjectMember } from '@/src/projects/access';
import type { ProjectScope } from '@/src/projects/scope';
import { environmentsSchema } from './channels';
import { MAX_LISTED_NAMES } from './limits';

const domain = pastedText
  .toLowerCase()
  .overwrite((text) => text.replace(/^@/, ''))
  .regex(z.regexes.domain, 'must be a domain, such as example.com');

export const alertSettingsSchema = z
  .strictObject({
    criticalCount: z.int32().min(2).nullable(),
    trustedDomains: z.array(domain).max(MAX_LISTED_NAMES),
    quietEnvironments: environmentsSchema,
  })
  .partial();
type AlertSettings = z.infer<typeof alertSettingsSchema>;

export function saveAlertSettings(projectId: number, changes: AlertSettings): Promise<Project> {
  return prisma().project.update({ where: { id: projectId }, data: changes });
}

export const takeoverSchema = z.strictObject({ email: commitEmail });

export interface Takeover {
  email: string;
  heir: { name: string; email: string };
}

export async function listTakeovers(projectId: number): Promise<Takeover[]> {
  const rows = await prisma().takeover.findMany({
    where: { projectId },
    select: { email: true, membership: { select: { user: { select: { name: true, email: true } } } } },
    orderBy: { email: 'asc' },
  });
  return rows.map(({ email, membership }) => ({ email, heir: membership.user }));
}

/** From now on the reader gets the mail about what this author wrote. */
export async function takeOver(scope: ProjectScope, email: string): Promise<void> {
  requireProjectMember(scope);
  const [projectId, userId] = [scope.project.id, scope.account.id];
  const members = await prisma().membership.findMany({
    where: { projectId },
    select: { userId: true, user: { select: { email: true } } },
  });
  if (members.some(({ user }) => user.email === email)) {
    throw new Refusal(409, 'already_member', `${email} is still in this project.`, { fields: ['email'] });
  }
  if (!members.some((member) => member.userId === userId)) {
    throw new Refusal(409, 'not_joined', 'Only somebody on the list of members can take mail over.');
  }
  await prisma().takeover.upsert({
    where: { projectId_email: { projectId, email } },
    create: { projectId, email, userId },
    update: { userId },
  });
}

/** One's own, or as an administrator anybody's. */
export async function endTakeover(scope: ProjectScope, email: string): Promise<void> {
  requireProjectMember(scope);
  const own = isProjectAdministrator(scope) ? {} : { userId: scope.account.id };
  const { count } = await prisma().takeover.deleteMany({
    where: { projectId: scope.project.id, email: email.toLowerCase().replaceAll('\0', ''), ...own },
  });
  if (count === 0) throw notFound('takeover of yours for that address');
}
