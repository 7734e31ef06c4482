import { z } from 'zod';
import { prisma } from '@/src/db/prisma';
import { notFound, Refusal } from '@/src/http/refusal';
import { MINUTE } from '@/src/search/time';
import { accountColumns, type Account } from './account';
import { MAX_NAME_LENGTH, MAX_TOKENS } from './limits';
import { hashSecret, newSecret } from './secrets';

export const newTokenSchema = z.strictObject({ name: z.string().trim().min(1).max(MAX_NAME_LENGTH) });

export interface ApiToken {
  id: number;
  name: string;
  createdAt: Date;
  usedAt: Date | null;
}

const tokenColumns = { id: true, name: true, createdAt: true, usedAt: true } as const;

export function listTokens(account: Account): Promise<ApiToken[]> {
  return prisma().apiToken.findMany({ where: { userId: account.id }, select: tokenColumns, orderBy: { id: 'asc' } });
}

/** Gives the token itself, which is not stored and cannot be shown again. */
export async function createToken(account: Account, name: string): Promise<ApiToken & { token: string }> {
  if ((await prisma().apiToken.count({ where: { userId: account.id } })) >= MAX_TOKENS) {
    throw new Refusal(409, 'too_many_tokens', `An account may have ${MAX_TOKENS} tokens. Revoke one first.`);
  }
  const token = `marrow_${newSecret()}`;
  const data = { userId: account.id, name, hash: hashSecret(token) };
  return { ...(await prisma().apiToken.create({ data, select: tokenColumns })), token };
}

export async function revokeToken(account: Account, id: number): Promise<void> {
  const { count } = await prisma().apiToken.deleteMany({ where: { id, userId: account.id } });
  if (count === 0) throw notFound('token with that id in this account');
}

/** Also notes the use, but at most once a minute, so that reading seldom costs a write. */
export async function findAccountByToken(token: string): Promise<Account | null> {
  const where = { hash: hashSecret(token) };
  const found = await prisma().apiToken.findUnique({
    where,
    select: { name: true, usedAt: true, user: { select: accountColumns } },
  });
  if (!found) return null;
  if (Date.now() - (found.usedAt?.getTime() ?? 0) > MINUTE) {
    await prisma().apiToken.updateMany({ where, data: { usedAt: new Date() } });
  }
  return { ...found.user, tokenName: found.name };
}
