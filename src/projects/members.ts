import sql from 'sql-template-tag';
import { inTransaction, query as queryPool, type Query } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { notFound, Refusal } from '@/src/http/refusal';
import { requireManagerOf, requireProjectOwner } from './access';
import { isAtLeast, type Role } from './roles';
import type { ProjectScope } from './scope';

/** Of a delivery. Its text is made when it is sent, and could tell of what has happened since its reader left. */
const IS_UNSENT = sql`state IN ('queued', 'pending', 'held')`;

export interface Member {
  /** Of the account. */
  id: string;
  email: string;
  name: string;
  role: Role;
}

/** Owners first. */
export function listMembers(projectId: number, query: Query = queryPool): Promise<Member[]> {
  return query(sql`
    SELECT id, email, name, role FROM memberships JOIN users ON id = user_id
    WHERE project_id = ${projectId} ORDER BY role DESC, email`);
}

export function changeRole(scope: ProjectScope, userId: string, role: Role): Promise<Member> {
  requireManagerOf(scope, role);
  return withMember(scope, userId, async (query, member) => {
    requireManagerOf(scope, member.role);
    return setRole(query, scope.project.id, member, role);
  });
}

/** Makes a member an owner, and the owner who does so an administrator. */
export function handOver(scope: ProjectScope, userId: string): Promise<Member> {
  requireProjectOwner(scope);
  return withMember(scope, userId, async (query, heir, members) => {
    const giver = members.find(({ id, role }) => id === scope.account.id && role === 'owner');
    if (giver) await setRole(query, scope.project.id, giver, 'administrator');
    return setRole(query, scope.project.id, heir, 'owner');
  });
}

/** Anybody may leave. */
export function removeMember(scope: ProjectScope, userId: string): Promise<void> {
  return withMember(scope, userId, async (query, member) => {
    if (member.id !== scope.account.id) requireManagerOf(scope, member.role);
    await endMembership(query, scope.project.id, userId);
  });
}

/** Filing must be paused. */
export async function endMembership(query: Query, projectId: number, userId: string): Promise<void> {
  await query(sql`DELETE FROM memberships WHERE (project_id, user_id) = (${projectId}, ${userId})`);
  await query(sql`DELETE FROM watchers WHERE (project_id, user_id) = (${projectId}, ${userId})`);
  await query(sql`DELETE FROM subscriptions WHERE (project_id, user_id) = (${projectId}, ${userId})`);
  await query(sql`DELETE FROM deliveries WHERE (project_id, user_id) = (${projectId}, ${userId}) AND ${IS_UNSENT}`);
  await query(sql`UPDATE bugs SET assignee_id = NULL WHERE (project_id, assignee_id) = (${projectId}, ${userId})`);
  await withdrawInvitationsBy(query, projectId, userId);
}

/** Runs a change to one member, and undoes it if it takes the project's last owner away. */
function withMember<Result>(
  { project }: ProjectScope,
  userId: string,
  change: (query: Query, member: Member, members: Member[]) => Promise<Result>,
): Promise<Result> {
  const hasOwner = (members: Member[]): boolean => members.some(({ role }) => role === 'owner');
  return inTransaction(async (query) => {
    // The same lock puts two owners who leave at once in a row.
    await pauseFiling(query, project.id);
    const members = await listMembers(project.id, query);
    const member = members.find(({ id }) => id === userId);
    if (!member) throw notFound('member with that id in this project');
    const result = await change(query, member, members);
    if (hasOwner(members) && !hasOwner(await listMembers(project.id, query))) {
      throw new Refusal(409, 'last_owner', 'A project needs an owner. Make somebody else one first.');
    }
    return result;
  });
}

async function setRole(query: Query, projectId: number, member: Member, role: Role): Promise<Member> {
  await query(sql`UPDATE memberships SET role = ${role} WHERE (project_id, user_id) = (${projectId}, ${member.id})`);
  if (!isAtLeast(role, member.role)) await withdrawInvitationsBy(query, projectId, member.id);
  return { ...member, role };
}

/** Whoever made a link may have kept it, and could come back through it with the role that they have lost. */
async function withdrawInvitationsBy(query: Query, projectId: number, userId: string): Promise<void> {
  await query(sql`DELETE FROM invitations WHERE (project_id, inviter_id) = (${projectId}, ${userId})`);
}
