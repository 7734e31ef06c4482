import { randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import sql from 'sql-template-tag';
import { z } from 'zod';
import { isUniqueViolation } from '@/src/db/errors';
import type { Prisma } from '@/src/db/generated/client';
import { readPage, type Page, type Paging } from '@/src/db/keyset';
import { prisma } from '@/src/db/prisma';
import { pastedAddress } from '@/src/http/pasted';
import { notFound, Refusal } from '@/src/http/refusal';
import { accountColumns, type Account } from './account';
import { MAX_EMAIL_LENGTH, MAX_NAME_LENGTH, MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from './limits';

const passwordRule = `must have ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters`;

export const emailSchema = pastedAddress.pipe(z.email('must be an e-mail address').max(MAX_EMAIL_LENGTH));
export const passwordSchema = z.string().min(MIN_PASSWORD_LENGTH, passwordRule).max(MAX_PASSWORD_LENGTH, passwordRule);

export const newUserSchema = z.object({
  email: emailSchema,
  name: z.string().trim().max(MAX_NAME_LENGTH).optional(),
  password: passwordSchema,
});
export type NewUser = z.infer<typeof newUserSchema>;

export async function createUser(
  { email, name, password, isAdmin, emailVerified = true }: NewUser & { isAdmin: boolean; emailVerified?: boolean },
  database: Prisma.TransactionClient = prisma(),
): Promise<Account> {
  const id = randomUUID();
  const credential = { id, accountId: id, providerId: 'credential', password: await hashPassword(password) };
  try {
    return await database.user.create({
      data: {
        id,
        email,
        name: name || email.replace(/@.*/, ''),
        isAdmin,
        emailVerified,
        credentials: { create: credential },
      },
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

export type ListedUser = Pick<Account, 'id' | 'email' | 'name' | 'isAdmin'> & { canSignIn: boolean };

export const LISTED_USER = sql`id, email, name, is_admin AS "isAdmin",
  EXISTS (SELECT FROM credentials WHERE user_id = users.id) AS "canSignIn"`;

export function listUsers(paging: Paging): Promise<Page<ListedUser>> {
  return readPage(
    { columns: LISTED_USER, from: sql`users`, where: sql`true`, keys: [sql`email`], descending: false },
    paging,
  );
}

export async function hasAccount(email: string): Promise<boolean> {
  return (await prisma().user.count({ where: { email } })) > 0;
}
