import { LOCALES } from '@/src/i18n/preferences';
import { linesOf, textOf } from './forms';

/** The form of a field as a declaration, still to be checked. An empty input leaves its property out. */
export function readFieldForm(form: FormData): Record<string, unknown> {
  const text = (name: string): string | undefined => textOf(form, name).trim() || undefined;
  const clients = (name: string): string[] => textOf(form, name).match(/[^\s,]+/g) ?? [];
  const values = linesOf(form, 'values');
  const labels = LOCALES.map((locale) => [locale, text(`label.${locale}`)] as const);
  return {
    ...Object.fromEntries(['minLength', 'maxLength', 'min', 'max', 'default'].map((rule) => [rule, text(rule)])),
    key: textOf(form, 'key'),
    type: text('type'),
    formerKeys: linesOf(form, 'formerKeys'),
    label: Object.fromEntries(labels.filter(([, label]) => label)),
    tab: text('tab'),
    column: form.has('column'),
    aggregates: form.has('aggregates'),
    clients: clients('clients'),
    required: text('presence') === 'some' ? clients('required') : text('presence') === 'required',
    values: values.length > 0 ? values : undefined,
  };
}
