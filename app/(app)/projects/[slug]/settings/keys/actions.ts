'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { validate } from '@/src/http/validate';
import { requireProjectAdministrator } from '@/src/projects/access';
import { createKey, KEY_SCOPES, revokeKey } from '@/src/projects/keys';
import { attempt, type FormState } from '@/src/web/forms';
import { requireProject } from '@/src/web/guards';

export async function addKey(slug: string, keyScope: string): Promise<FormState> {
  return changeKeys(slug, (projectId) => createKey(projectId, validate(z.enum(KEY_SCOPES), keyScope)));
}

export async function revoke(slug: string, key: string): Promise<FormState> {
  return changeKeys(slug, (projectId) => revokeKey(projectId, key));
}

function changeKeys(slug: string, change: (projectId: number) => Promise<unknown>): Promise<FormState> {
  return attempt(async () => {
    const scope = await requireProject(slug);
    requireProjectAdministrator(scope);
    await change(scope.project.id);
    refresh();
  });
}
