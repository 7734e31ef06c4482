'use server';

import { validate } from '@/src/http/validate';
import { createProject, newProjectSchema } from '@/src/projects/projects';
import { attempt, textOf, type FormState } from '@/src/web/forms';
import { leaveFor, requireAccount } from '@/src/web/guards';
import { paths } from '@/src/web/paths';

export async function addProject(_state: FormState, form: FormData): Promise<FormState> {
  return attempt(async () => {
    const account = await requireAccount();
    const input = validate(newProjectSchema, { name: textOf(form, 'name'), slug: textOf(form, 'slug') });
    const { slug } = await createProject(input, account);
    leaveFor(paths.project(slug));
  });
}
