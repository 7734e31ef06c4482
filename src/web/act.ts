import { refresh } from 'next/cache';
import { requireProjectAdministrator } from '@/src/projects/access';
import { openBug, type BugScope, type ProjectScope } from '@/src/projects/scope';
import { attempt, type FormState } from './forms';
import { requireAccount, requireProject } from './guards';

/** Runs an action in a project, and renders the page anew. `change` checks the reader's role itself. */
export function actIn(slug: string, change: (scope: ProjectScope) => Promise<unknown>): Promise<FormState> {
  return attempt(async () => {
    await change(await requireProject(slug));
    refresh();
  });
}

/** The same on one bug. */
export function actOn(slug: string, bug: string, change: (scope: BugScope) => Promise<unknown>): Promise<FormState> {
  return attempt(async () => {
    await change(await openBug(await requireAccount(), { slug, bug }));
    refresh();
  });
}

/** The same for what only a project's administrators may do. */
export function administer(slug: string, change: (projectId: number) => Promise<unknown>): Promise<FormState> {
  return actIn(slug, (scope) => {
    requireProjectAdministrator(scope);
    return change(scope.project.id);
  });
}
