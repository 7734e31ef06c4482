'use server';

import { refresh } from 'next/cache';
import { bugChangesSchema, updateBug } from '@/src/bugs/update';
import { validate } from '@/src/http/validate';
import { openBug } from '@/src/projects/scope';
import { textOf } from '@/src/web/forms';
import { orNotFound, requireAccount } from '@/src/web/guards';

export async function changeStatus(params: { slug: string; bug: string }, form: FormData): Promise<void> {
  const { project, bug } = await orNotFound(openBug(await requireAccount(), params));
  await updateBug(project.id, bug.number, validate(bugChangesSchema, { status: textOf(form, 'status') }));
  refresh();
}
