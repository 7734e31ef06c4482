'use server';

import { refresh } from 'next/cache';
import { validate } from '@/src/http/validate';
import { requireProjectAdministrator } from '@/src/projects/access';
import { codePathsSchema, saveCodePaths } from '@/src/projects/code-paths';
import { refreshRepository } from '@/src/repository/refresh';
import { removeRepository, repositorySchema, saveRepository } from '@/src/repository/settings';
import { attempt, linesOf, textOf, type FormState } from '@/src/web/forms';
import { requireProject } from '@/src/web/guards';

export async function changeRepository(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  const optional = (name: string): string | undefined => textOf(form, name).trim() || undefined;
  return change(slug, (projectId) =>
    saveRepository(
      projectId,
      validate(repositorySchema, {
        url: textOf(form, 'url'),
        credential: optional('credential') ?? (form.has('removeCredential') ? null : undefined),
        forgetHostKey: form.has('forgetHostKey'),
        groupByBlame: form.has('groupByBlame'),
        linkStyle: optional('linkStyle'),
        fileTemplate: optional('fileTemplate'),
        commitTemplate: optional('commitTemplate'),
      }),
    ),
  );
}

export async function fetchNow(slug: string): Promise<FormState> {
  return change(slug, refreshRepository);
}

export async function disconnect(slug: string): Promise<FormState> {
  return change(slug, removeRepository);
}

export async function changeCodePaths(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return change(slug, (projectId) =>
    saveCodePaths(
      projectId,
      validate(codePathsSchema, {
        applicationPaths: linesOf(form, 'applicationPaths'),
        libraryPaths: linesOf(form, 'libraryPaths'),
      }),
    ),
  );
}

function change(slug: string, apply: (projectId: number) => Promise<void>): Promise<FormState> {
  return attempt(async () => {
    const scope = await requireProject(slug);
    requireProjectAdministrator(scope);
    await apply(scope.project.id);
    refresh();
  });
}
