'use server';

import { validate } from '@/src/http/validate';
import { maskingSchema, saveMasking } from '@/src/projects/masking';
import { administer } from '@/src/web/act';
import { entriesOf, type FormState } from '@/src/web/forms';

export async function changeMasking(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  const rules = {
    maskedKeys: entriesOf(form, 'maskedKeys'),
    maskEmails: form.has('maskEmails'),
    maskPhones: form.has('maskPhones'),
  };
  return administer(slug, (projectId) => saveMasking(projectId, validate(maskingSchema, rules)));
}
