import { hashPassword, verifyPassword } from 'better-auth/crypto';
import { z } from 'zod';
import type { Prisma } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { Refusal } from '@/src/http/refusal';
import { HOUR } from '@/src/search/time';
import { accountColumns, requireAdministrator, type Account } from './account';
import { revokeGrants } from './entrances';
import { limitGuesses, signedInAllowances } from './guesses';
import { MAX_PASSWORD_LENGTH, RESET_LINK_HOURS } from './limits';
import { hashSecret, liveLink, newSecret, spentLink } from './secrets';
import { findAccountByEmail, passwordSchema } from './users';

export const passwordChangeSchema = z.strictObject({
  currentPassword: z.string().max(MAX_PASSWORD_LENGTH),
  password: passwordSchema,
});
export const resetSchema = z.strictObject({ token: z.string(), password: passwordSchema });

const credentialOf = ({ id }: Account): Prisma.CredentialWhereInput => ({ userId: id, providerId: 'credential' });

/** Ends every session of the account but `keptSessionId`. */
export async function changePassword(
  account: Account,
  { currentPassword, password }: z.infer<typeof passwordChangeSchema>,
  keptSessionId?: string,
): Promise<void> {
  await limitGuesses(signedInAllowances(account.email), async () => {
    const hash = (await prisma().credential.findFirst({ where: credentialOf(account) }))?.password;
    if (hash && (await verifyPassword({ hash, password: currentPassword }))) return;
    throw new Refusal(422, 'wrong_password', 'The current password is wrong.', { fields: ['currentPassword'] });
  });
  const hash = await hashPassword(password);
  await prisma().$transaction(async (transaction) => {
    await storePassword(transaction, account, hash);
    await transaction.session.deleteMany({ where: { userId: account.id, id: { not: keptSessionId } } });
  });
}

/**
 * Gives the link's token, which is not stored. Whoever holds it has the account and all of its projects,
 * so it is for the instance's administrators to ask for, and never for a project's. The command line has no `maker`.
 */
export async function issueReset(email: string, maker?: Account): Promise<{ token: string; expiresAt: Date }> {
  if (maker) requireAdministrator(maker);
  const userId = (await findAccountByEmail(email)).id;
  const token = newSecret();
  const expiresAt = new Date(Date.now() + RESET_LINK_HOURS * HOUR);
  const link = { hash: hashSecret(token), expiresAt, makerId: maker?.id ?? null };
  await prisma().passwordReset.upsert({ where: { userId }, create: { userId, ...link }, update: link });
  return { token, expiresAt };
}

/** Its maker may have kept a link, so it is worth no more than their rights are now. */
function liveReset(token: string): Prisma.PasswordResetWhereInput {
  return { ...liveLink(token), OR: [{ makerId: null }, { maker: { isAdmin: true } }] };
}

export function findAccountToReset(token: string): Promise<Account | null> {
  return prisma().user.findFirst({ where: { passwordReset: liveReset(token) }, select: accountColumns });
}

/** Ends every session and token of the account: whoever had broken in may have made one. */
export async function resetPassword({ token, password }: z.infer<typeof resetSchema>): Promise<Account> {
  const account = await findAccountToReset(token);
  if (!account) throw spentLink();
  const hash = await hashPassword(password);
  await prisma().$transaction(async (transaction) => {
    const { count } = await transaction.passwordReset.deleteMany({ where: liveReset(token) });
    if (count === 0) throw spentLink();
    await storePassword(transaction, account, hash);
    const { text, values } = revokeGrants(account.id);
    await transaction.$executeRawUnsafe(text, ...values);
  });
  return account;
}

async function storePassword(transaction: Prisma.TransactionClient, account: Account, hash: string): Promise<void> {
  await transaction.passwordReset.deleteMany({ where: { userId: account.id } });
  // An account that came by single sign-on has had no password.
  const { id } = account;
  await transaction.credential.upsert({
    where: { id },
    create: { id, accountId: id, userId: id, providerId: 'credential', password: hash },
    update: { password: hash },
  });
}
