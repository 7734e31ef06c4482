'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { setAdministrator, shutOut } from '@/src/accounts/administration';
import { issueReset } from '@/src/accounts/passwords';
import { emailSchema } from '@/src/accounts/users';
import { validate } from '@/src/http/validate';
import { attempt, attemptSecret, type FormState } from '@/src/web/forms';
import { requireAccount } from '@/src/web/guards';
import { paths } from '@/src/web/paths';
import { linkFromHere } from '@/src/web/session';

export async function makeResetLink(email: string): Promise<FormState> {
  return attemptSecret(async () => {
    const account = await requireAccount();
    const { token } = await issueReset(validate(emailSchema, email), account);
    return linkFromHere(paths.reset(token));
  });
}

export async function changeRank(userId: string, isAdmin: boolean): Promise<FormState> {
  return attempt(async () => {
    await setAdministrator(await requireAccount(), userId, validate(z.boolean(), isAdmin));
    refresh();
  });
}

export async function shutOutAccount(userId: string): Promise<FormState> {
  return attempt(async () => {
    await shutOut(await requireAccount(), userId);
    refresh();
  });
}
