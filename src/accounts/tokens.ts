import { prisma } from '@/src/db/prisma';
import { accountColumns, type Account } from './account';
import { hashSecret, newSecret } from './secrets';

/** Gives the token itself, which is not stored and cannot be shown again. */
export async function createToken(account: Account): Promise<string> {
  const token = `marrow_${newSecret()}`;
  await prisma().apiToken.create({ data: { userId: account.id, hash: hashSecret(token) } });
  return token;
}

export function findAccountByToken(token: string): Promise<Account | null> {
  return prisma().user.findFirst({ where: { tokens: { some: { hash: hashSecret(token) } } }, select: accountColumns });
}
