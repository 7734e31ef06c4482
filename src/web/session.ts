import { isAPIError } from 'better-auth/api';
import { nextCookies } from 'better-auth/next-js';
import { headers } from 'next/headers';
import { cache } from 'react';
import { accountColumns, type Account } from '@/src/accounts/account';
import { createAuth } from '@/src/accounts/auth';
import { prisma } from '@/src/db/prisma';
import { Refusal } from '@/src/http/refusal';

let instance: ReturnType<typeof createAuth> | undefined;

export function auth(): ReturnType<typeof createAuth> {
  return (instance ??= createAuth([nextCookies()]));
}

/** Who is signed in on this request, if anyone. */
export const currentAccount = cache(async (): Promise<Account | null> => {
  const requestHeaders = await headers();
  const session = await auth().api.getSession({ headers: requestHeaders });
  return session && prisma().user.findUnique({ where: { id: session.user.id }, select: accountColumns });
});

/** Checks the password and sets the session's cookie. */
export async function startSession(email: string, password: string): Promise<void> {
  try {
    await auth().api.signInEmail({ body: { email: email.trim(), password }, headers: await headers() });
  } catch (error) {
    if (!isAPIError(error) || error.statusCode >= 500) throw error;
    throw new Refusal(401, 'wrong_credentials', 'The e-mail address or the password is wrong.');
  }
}
