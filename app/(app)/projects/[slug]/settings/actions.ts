'use server';

import { z } from 'zod';
import { refresh } from 'next/cache';
import { validate } from '@/src/http/validate';
import { requireProjectAdministrator, requireProjectOwner } from '@/src/projects/access';
import { deleteEnvironment, deleteProject } from '@/src/projects/deletion';
import { environmentSchema, renameEnvironment } from '@/src/projects/environments';
import { projectNamesSchema, renameProject } from '@/src/projects/projects';
import type { ProjectScope } from '@/src/projects/scope';
import { attempt, textOf, type FormState } from '@/src/web/forms';
import { leaveFor, requireProject } from '@/src/web/guards';
import { paths } from '@/src/web/paths';

export async function changeNames(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return administer(slug, async ({ project }) => {
    const names = validate(projectNamesSchema, { name: textOf(form, 'name'), slug: textOf(form, 'slug') });
    const renamed = await renameProject(project, names);
    if (renamed.slug !== slug) leaveFor(paths.settings(renamed.slug));
  });
}

export async function removeProject(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return administer(slug, async (scope) => {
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
  return administer(slug, ({ project }) =>
    renameEnvironment(project.id, name, validate(environmentSchema, { name: textOf(form, 'name') }).name),
  );
}

export async function removeEnvironment(slug: string, name: string): Promise<FormState> {
  return administer(slug, ({ project }) => deleteEnvironment(project.id, name));
}

function administer(slug: string, change: (scope: ProjectScope) => Promise<void>): Promise<FormState> {
  return attempt(async () => {
    const scope = await requireProject(slug);
    requireProjectAdministrator(scope);
    await change(scope);
    refresh();
  });
}
