'use server';

import { redirect } from 'next/navigation';
import type { FieldSet } from '@/src/fields/declaration';
import type { Plan } from '@/src/fields/plan';
import { changeAs, previewAs, undoAs } from '@/src/project-fields/access';
import { planDeclaring, planOptions, planRemoving } from '@/src/project-fields/edits';
import type { Preview } from '@/src/project-fields/preview';
import { actIn } from '@/src/web/act';
import { readFieldForm } from '@/src/web/field-form';
import { attempt, linesOf, type FormState } from '@/src/web/forms';
import { requireProject } from '@/src/web/guards';
import { paths } from '@/src/web/paths';

export async function previewField(
  slug: string,
  key: string | null,
  form: FormData,
): Promise<FormState & { preview?: Preview }> {
  let preview: Preview | undefined;
  const { refused } = await attempt(async () => {
    const scope = await requireProject(slug);
    preview = await previewAs(scope, (current) => planDeclaring(current, key, readFieldForm(form)));
  });
  return { refused, preview };
}

export async function declareField(slug: string, key: string | null, form: FormData): Promise<FormState> {
  return changeAndLeave(slug, (current) => planDeclaring(current, key, readFieldForm(form)));
}

export async function removeField(slug: string, key: string): Promise<FormState> {
  return changeAndLeave(slug, (current) => planRemoving(current, key));
}

export async function ignoreKey(slug: string, key: string): Promise<FormState> {
  return changeAndStay(slug, (current) => planOptions(current, { ignore: [...current.ignore, key] }));
}

export async function changeOptions(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  const options = { strict: form.has('strict'), ignore: linesOf(form, 'ignore') };
  return changeAndStay(slug, (current) => planOptions(current, options));
}

export async function undo(slug: string, number: number): Promise<FormState> {
  return actIn(slug, (scope) => undoAs(scope, number));
}

function changeAndStay(slug: string, makePlan: (current: FieldSet) => Plan): Promise<FormState> {
  return actIn(slug, (scope) => changeAs(scope, makePlan));
}

async function changeAndLeave(slug: string, makePlan: (current: FieldSet) => Plan): Promise<FormState> {
  const state = await changeAndStay(slug, makePlan);
  return state.refused ? state : redirect(paths.fields(slug));
}
