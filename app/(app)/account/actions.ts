'use server';

import { refresh } from 'next/cache';
import { cookies } from 'next/headers';
import { changePassword, passwordChangeSchema } from '@/src/accounts/passwords';
import { profileSchema, saveProfile } from '@/src/accounts/profile';
import { createToken, newTokenSchema, revokeToken } from '@/src/accounts/tokens';
import { parseNumber } from '@/src/db/numbers';
import { validate } from '@/src/http/validate';
import { PREFERENCE_COOKIES } from '@/src/i18n/preferences';
import { attempt, attemptSecret, linesOf, textOf, type FormState } from '@/src/web/forms';
import { requireAccount } from '@/src/web/guards';
import { currentSessionId } from '@/src/web/session';

export async function changeProfile(_state: FormState, form: FormData): Promise<FormState> {
  return attempt(async () => {
    const account = await requireAccount();
    const changes = validate(profileSchema, {
      name: textOf(form, 'name'),
      commitEmails: linesOf(form, 'commitEmails'),
      locale: textOf(form, 'locale') || null,
      editor: textOf(form, 'editor') || null,
      checkoutFolder: textOf(form, 'checkoutFolder') || null,
    });
    await saveProfile(account, changes);
    // A language picked in this browser's menu would hide the new one.
    if (changes.locale !== account.locale) (await cookies()).delete(PREFERENCE_COOKIES.locale);
    refresh();
  });
}

export async function changeOwnPassword(_state: FormState, form: FormData): Promise<FormState> {
  return attempt(async () => {
    const account = await requireAccount();
    const change = validate(passwordChangeSchema, {
      currentPassword: textOf(form, 'currentPassword'),
      password: textOf(form, 'password'),
    });
    await changePassword(account, change, await currentSessionId());
  });
}

export async function addToken(_state: FormState, form: FormData): Promise<FormState> {
  return attemptSecret(async () => {
    const account = await requireAccount();
    const { token } = await createToken(account, validate(newTokenSchema, { name: textOf(form, 'name') }).name);
    refresh();
    return token;
  });
}

export async function removeToken(id: string): Promise<FormState> {
  return attempt(async () => {
    await revokeToken(await requireAccount(), parseNumber(id));
    refresh();
  });
}
