'use server';

import { addComment, commentSchema, deleteComment, editComment } from '@/src/comments/write';
import { parseNumber } from '@/src/db/numbers';
import { query } from '@/src/db/query';
import { validate } from '@/src/http/validate';
import { setWatching } from '@/src/watching/watchers';
import { actOn } from '@/src/web/act';
import { textOf, type FormState } from '@/src/web/forms';

/** With no id, adds a comment. */
export async function saveComment(slug: string, bug: string, id: string | null, form: FormData): Promise<FormState> {
  return actOn(slug, bug, (scope) => {
    const draft = validate(commentSchema, { body: textOf(form, 'body') });
    return id === null ? addComment(scope, draft) : editComment(scope, parseNumber(id), draft);
  });
}

export async function removeComment(slug: string, bug: string, id: string): Promise<FormState> {
  return actOn(slug, bug, (scope) => deleteComment(scope, parseNumber(id)));
}

export async function watch(slug: string, bug: string, watching: unknown): Promise<FormState> {
  return actOn(slug, bug, (scope) =>
    setWatching(query, scope.project.id, [scope.bug.number], scope.account.id, watching === true),
  );
}
