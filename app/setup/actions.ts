'use server';

import { redirect } from 'next/navigation';
import { completeSetup } from '@/src/accounts/setup';
import { newUserSchema } from '@/src/accounts/users';
import { validate } from '@/src/http/validate';
import { attempt, textOf, type FormState } from '@/src/web/forms';
import { paths } from '@/src/web/paths';
import { startSession } from '@/src/web/session';

export async function createAdministrator(_state: FormState, form: FormData): Promise<FormState> {
  return attempt(async () => {
    const user = validate(newUserSchema, {
      name: textOf(form, 'name'),
      email: textOf(form, 'email'),
      password: textOf(form, 'password'),
    });
    await completeSetup(textOf(form, 'token'), user);
    await startSession(user.email, user.password);
    redirect(paths.projects);
  });
}
