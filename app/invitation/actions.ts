'use server';

import { redirect } from 'next/navigation';
import { validate } from '@/src/http/validate';
import { acceptInvitation, signUpByInvitation, signUpSchema } from '@/src/projects/invitations';
import { attempt, textOf, type FormState } from '@/src/web/forms';
import { leaveFor, requireAccount } from '@/src/web/guards';
import { paths } from '@/src/web/paths';
import { startSession } from '@/src/web/session';

export async function accept(token: string): Promise<FormState> {
  return attempt(async () => {
    const { project } = await acceptInvitation(token, await requireAccount());
    leaveFor(paths.project(project.slug));
  });
}

export async function signUp(token: string, _state: FormState, form: FormData): Promise<FormState> {
  return attempt(async () => {
    const user = validate(signUpSchema, { token, name: textOf(form, 'name'), password: textOf(form, 'password') });
    const { email, project } = await signUpByInvitation(user);
    await startSession(email, user.password);
    redirect(paths.project(project.slug));
  });
}
