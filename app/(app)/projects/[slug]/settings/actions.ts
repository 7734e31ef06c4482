'use server';

import { z } from 'zod';
import { validate } from '@/src/http/validate';
import { requireProjectAdministrator, requireProjectOwner } from '@/src/projects/access';
import { deleteEnvironment, deleteProject } from '@/src/projects/deletion';
import { environmentSchema, renameEnvironment } from '@/src/projects/environments';
import { projectNamesSchema, renameProject } from '@/src/projects/projects';
import { actIn, administer } from '@/src/web/act';
import { textOf, type FormState } from '@/src/web/forms';
import { leaveFor } from '@/src/web/guards';
import { paths } from '@/src/web/paths';

export async function changeNames(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return actIn(slug, async (scope) => {
    requireProjectAdministrator(scope);
    const names = validate(projectNamesSchema, { name: textOf(form, 'name'), slug: textOf(form, 'slug') });
    const renamed = await renameProject(scope.project, names);
    if (renamed.slug !== slug) leaveFor(paths.settings(renamed.slug));
  });
}

export async function removeProject(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return actIn(slug, async (scope) => {
    requireProjectOwner(scope);
    validate(z.object({ confirmation: z.literal(slug) }), { confirmation: textOf(form, 'confirmation').trim() });
    await deleteProject(scope.project.id);
    leaveFor(paths.projects);
  });
}

export async function changeEnvironment(
  slug: string,
  name: string,
  _state: FormState,
  form: FormData,
): Promise<FormState> {
  return administer(slug, (projectId) =>
    renameEnvironment(projectId, name, validate(environmentSchema, { name: textOf(form, 'name') }).name),
  );
}

export async function removeEnvironment(slug: string, name: string): Promise<FormState> {
  return administer(slug, (projectId) => deleteEnvironment(projectId, name));
}
