import sql, { raw } from 'sql-template-tag';
import { inTransaction, type Query } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { notFound, Refusal } from '@/src/http/refusal';
import { endMembership } from '@/src/projects/members';
import { requireAdministrator, type Account } from './account';
import { LISTED_USER, type ListedUser } from './users';

/** Every way into an account. */
const ENTRANCES = ['credentials', 'sessions', 'api_tokens', 'feed_tokens', 'password_resets'];

export function setAdministrator(actor: Account, userId: string, isAdmin: boolean): Promise<ListedUser> {
  return withOtherAccount(actor, userId, (query, user) => saveRank(query, user, isAdmin));
}

/** The account itself stays, so that its comments and history keep their name. A reset link opens it again. */
export function shutOut(actor: Account, userId: string): Promise<ListedUser> {
  return withOtherAccount(actor, userId, async (query, user) => {
    const memberships = await query<{ projectId: number }>(
      sql`SELECT project_id AS "projectId" FROM memberships WHERE user_id = ${userId} ORDER BY 1`,
    );
    for (const { projectId } of memberships) {
      await pauseFiling(query, projectId);
      await endMembership(query, projectId, userId);
    }
    for (const table of ENTRANCES) await query(sql`DELETE FROM ${raw(table)} WHERE user_id = ${userId}`);
    await query(sql`DELETE FROM invitations WHERE email = ${user.email}`);
    return saveRank(query, { ...user, canSignIn: false }, false);
  });
}

async function saveRank(query: Query, user: ListedUser, isAdmin: boolean): Promise<ListedUser> {
  await query(sql`UPDATE users SET is_admin = ${isAdmin} WHERE id = ${user.id}`);
  // They may have kept a link, and could come back through it with the rights that they have lost.
  if (user.isAdmin && !isAdmin) await query(sql`DELETE FROM invitations WHERE inviter_id = ${user.id}`);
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
