'use server';

import { validate } from '@/src/http/validate';
import { codePathsSchema, saveCodePaths } from '@/src/projects/code-paths';
import { refreshRepository } from '@/src/repository/refresh';
import { removeRepository, repositorySchema, saveRepository } from '@/src/repository/settings';
import { administer } from '@/src/web/act';
import { linesOf, textOf, type FormState } from '@/src/web/forms';

export async function changeRepository(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  const optional = (name: string): string | undefined => textOf(form, name).trim() || undefined;
  return administer(slug, (projectId) =>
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
  return administer(slug, refreshRepository);
}

export async function disconnect(slug: string): Promise<FormState> {
  return administer(slug, removeRepository);
}

export async function changeCodePaths(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return administer(slug, (projectId) =>
    saveCodePaths(
      projectId,
      validate(codePathsSchema, {
        applicationPaths: linesOf(form, 'applicationPaths'),
        libraryPaths: linesOf(form, 'libraryPaths'),
      }),
    ),
  );
}
