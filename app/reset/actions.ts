'use server';

import { redirect } from 'next/navigation';
import { resetPassword, resetSchema } from '@/src/accounts/passwords';
import { validate } from '@/src/http/validate';
import { attempt, textOf, type FormState } from '@/src/web/forms';
import { paths } from '@/src/web/paths';
import { startSession } from '@/src/web/session';

export async function setPassword(token: string, _state: FormState, form: FormData): Promise<FormState> {
  return attempt(async () => {
    const reset = validate(resetSchema, { token, password: textOf(form, 'password') });
    const { email } = await resetPassword(reset);
    await startSession(email, reset.password);
    redirect(paths.projects);
  });
}
