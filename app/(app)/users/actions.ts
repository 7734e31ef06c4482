'use server';

import { requireAdministrator } from '@/src/accounts/account';
import { issueReset } from '@/src/accounts/passwords';
import { emailSchema } from '@/src/accounts/users';
import { validate } from '@/src/http/validate';
import { attemptSecret, type FormState } from '@/src/web/forms';
import { requireAccount } from '@/src/web/guards';
import { paths } from '@/src/web/paths';
import { linkFromHere } from '@/src/web/session';

export async function makeResetLink(email: string): Promise<FormState> {
  return attemptSecret(async () => {
    requireAdministrator(await requireAccount());
    const { token } = await issueReset(validate(emailSchema, email));
    return linkFromHere(paths.reset(token));
  });
}
