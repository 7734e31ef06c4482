import { isObject, type Json } from './values';

/** The forms in which Ruby and Cocoa describe a value that JSON cannot hold, most readable first. */
export const DESCRIPTION_FORMS = ['inspect', 'description', 'to_s', 'json', 'yaml', 'keyed_archiver'] as const;
export type DescriptionForm = (typeof DESCRIPTION_FORMS)[number];

export interface Description {
  className: string | null;
  forms: { form: DescriptionForm; text: string }[];
}

const ATTRIBUTES = new Set<string>(['language', 'class_name', ...DESCRIPTION_FORMS]);

/** Reads a description object. A map that merely has keys such as `language` and `description` is not one. */
export function asDescription(value: Json | undefined): Description | null {
  if (!isObject(value) || (value.language !== 'ruby' && value.language !== 'objc')) return null;
  const fits = ([key, each]: [string, Json]) => ATTRIBUTES.has(key) && (each === null || typeof each === 'string');
  if (!Object.entries(value).every(fits)) return null;
  const forms = DESCRIPTION_FORMS.flatMap((form) => {
    const text = value[form];
    return typeof text === 'string' ? [{ form, text }] : [];
  });
  if (forms.length === 0) return null;
  return { className: typeof value.class_name === 'string' ? value.class_name : null, forms };
}
