import { randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import { isUniqueViolation } from '@/src/db/errors';
import type { Prisma } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { notFound, Refusal } from '@/src/http/refusal';
import { accountColumns, type Account } from './account';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from './limits';

const passwordRule = `must have ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters`;

export const newUserSchema = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email('must be an e-mail address').max(254)),
  name: z.string().trim().max(100).optional(),
  password: z.string().min(MIN_PASSWORD_LENGTH, passwordRule).max(MAX_PASSWORD_LENGTH, passwordRule),
});
export type NewUser = z.infer<typeof newUserSchema>;

export async function createUser(
  { email, name, password, isAdmin }: NewUser & { isAdmin: boolean },
  database: Prisma.TransactionClient = prisma(),
): Promise<Account> {
  const id = randomUUID();
  const credential = { id, accountId: id, providerId: 'credential', password: await hashPassword(password) };
  try {
    return await database.user.create({
      data: { id, email, name: name || email.replace(/@.*/, ''), isAdmin, credentials: { create: credential } },
      select: accountColumns,
    });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    throw new Refusal(409, 'email_taken', `There is already an account for ${email}.`, { fields: ['email'] });
  }
}

export async function findAccountByEmail(email: string): Promise<Account> {
  const account = await prisma().user.findUnique({ where: { email: email.toLowerCase() }, select: accountColumns });
  if (!account) throw notFound(`account for ${email}`);
  return account;
}
