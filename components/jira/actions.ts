'use server';

import { validate } from '@/src/http/validate';
import { connectJira, disconnectJira, jiraSchema } from '@/src/jira/connection';
import { linkSchema, requestLink, unlink } from '@/src/jira/link';
import { requireProjectMember } from '@/src/projects/access';
import { keyOf, type BugScope } from '@/src/projects/scope';
import { actOn, administer } from '@/src/web/act';
import { textOf, type FormState } from '@/src/web/forms';

const filledIn = (form: FormData, names: string[]): object =>
  Object.fromEntries(names.map((name) => [name, textOf(form, name).trim() || undefined]));

export async function connect(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return administer(slug, (projectId) =>
    connectJira(projectId, validate(jiraSchema, filledIn(form, jiraSchema.keyof().options))),
  );
}

export async function disconnect(slug: string): Promise<FormState> {
  return administer(slug, disconnectJira);
}

export async function linkIssue(slug: string, bug: string, _state: FormState, form: FormData): Promise<FormState> {
  return asMember(slug, bug, (scope) =>
    requestLink(keyOf(scope), validate(linkSchema, filledIn(form, ['key'])), scope.account.id),
  );
}

export async function unlinkIssue(slug: string, bug: string): Promise<FormState> {
  return asMember(slug, bug, (scope) => unlink(keyOf(scope)));
}

function asMember(slug: string, bug: string, change: (scope: BugScope) => Promise<void>): Promise<FormState> {
  return actOn(slug, bug, (scope) => {
    requireProjectMember(scope);
    return change(scope);
  });
}
