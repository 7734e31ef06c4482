'use server';

import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { attempt, textOf, type FormState } from '@/src/web/forms';
import { localPath, paths } from '@/src/web/paths';
import { auth, startSessionWithinLimits } from '@/src/web/session';

export async function signIn(_state: FormState, form: FormData): Promise<FormState> {
  return attempt(async () => {
    await startSessionWithinLimits(textOf(form, 'email'), textOf(form, 'password'));
    redirect(localPath(textOf(form, 'next')));
  });
}

export async function signOut(): Promise<void> {
  await auth().api.signOut({ headers: await headers() });
  redirect(paths.login());
}
