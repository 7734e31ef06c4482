'use server';

import { refresh } from 'next/cache';
import { notFound } from 'next/navigation';
import { bugChangesSchema, updateBug } from '@/src/bugs/update';
import { validate } from '@/src/http/validate';
import { isProjectMember } from '@/src/projects/access';
import { openBug } from '@/src/projects/scope';
import { textOf } from '@/src/web/forms';
import { orNotFound, requireAccount } from '@/src/web/guards';

export async function changeStatus(params: { slug: string; bug: string }, form: FormData): Promise<void> {
  const scope = await orNotFound(openBug(await requireAccount(), params));
  if (!isProjectMember(scope)) notFound();
  const status = textOf(form, 'status');
  const resolutionRevision = (status === 'fixed' && textOf(form, 'commit').trim()) || null;
  await updateBug(
    scope.project.id,
    scope.bug.number,
    validate(bugChangesSchema, { status, resolutionRevision }),
    scope.account.id,
  );
  refresh();
}
