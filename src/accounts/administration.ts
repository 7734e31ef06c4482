import sql, { type Sql } from 'sql-template-tag';
import { inTransaction, type Query } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { notFound, Refusal } from '@/src/http/refusal';
import { endMembership } from '@/src/projects/members';
import { requireAdministrator, type Account } from './account';
import { closeEntrances } from './entrances';
import { LISTED_USER, type ListedUser } from './users';

export function setAdministrator(actor: Account, userId: string, isAdmin: boolean): Promise<ListedUser> {
  return withOtherAccount(actor, userId, (query, user) => saveRank(query, user, isAdmin));
}

/** The account itself stays, so that its comments and history keep their name. A reset link opens it again. */
export function shutOut(actor: Account, userId: string): Promise<ListedUser> {
  return withOtherAccount(actor, userId, async (query, user) => {
    await leaveProjects(query, userId, sql`${involvedIn(userId)} UNION ${memberOf(userId)}`);
    await query(closeEntrances(userId));
    await query(sql`DELETE FROM invitations WHERE email = ${user.email}`);
    return saveRank(query, { ...user, canSignIn: false }, false);
  });
}

function memberOf(userId: string): Sql {
  return sql`SELECT project_id FROM memberships WHERE user_id = ${userId}`;
}

/** An administrator can have all of these in a project without being its member. */
function involvedIn(userId: string): Sql {
  return sql`
    SELECT project_id FROM bugs WHERE assignee_id = ${userId}
    UNION SELECT project_id FROM watchers WHERE user_id = ${userId}
    UNION SELECT project_id FROM subscriptions WHERE user_id = ${userId}`;
}

async function leaveProjects(query: Query, userId: string, projectIds: Sql): Promise<void> {
  const projects = await query<{ id: number }>(sql`SELECT id FROM projects WHERE id IN (${projectIds}) ORDER BY id`);
  for (const { id } of projects) {
    await pauseFiling(query, id);
    await endMembership(query, id, userId);
  }
}

async function saveRank(query: Query, user: ListedUser, isAdmin: boolean): Promise<ListedUser> {
  await query(sql`UPDATE users SET is_admin = ${isAdmin} WHERE id = ${user.id}`);
  if (user.isAdmin && !isAdmin) {
    await leaveProjects(query, user.id, sql`${involvedIn(user.id)} EXCEPT ${memberOf(user.id)}`);
    // They may have kept a link, and could come back through it with the rights that they have lost.
    await query(sql`DELETE FROM invitations WHERE inviter_id = ${user.id}`);
  }
  return { ...user, isAdmin };
}

/** Nobody changes their own account here, and both rows are locked, so one administrator always remains. */
function withOtherAccount<Result>(
  actor: Account,
  userId: string,
  change: (query: Query, user: ListedUser) => Promise<Result>,
): Promise<Result> {
  requireAdministrator(actor);
  if (userId === actor.id) throw new Refusal(409, 'own_account', 'Ask another administrator to do this for you.');
  return inTransaction(async (query) => {
    const both = await query<ListedUser>(
      sql`SELECT ${LISTED_USER} FROM users WHERE id IN (${actor.id}, ${userId}) ORDER BY id FOR NO KEY UPDATE`,
    );
    requireAdministrator({ ...actor, ...both.find(({ id }) => id === actor.id) });
    const user = both.find(({ id }) => id === userId);
    if (!user) throw notFound('account with that id');
    return change(query, user);
  });
}
