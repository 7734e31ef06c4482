import { z } from 'zod';
import { convert } from '@/src/fields/convert';
import { isWebAddress } from '@/src/fields/links';
import { VALUE_TYPES, type ValueType } from '@/src/fields/types';
import { pastedText } from '@/src/http/pasted';
import { Refusal } from '@/src/http/refusal';
import type { Report } from '@/src/report/report';
import { cleanText } from '@/src/report/text';
import { scalarText, type Scalar } from '@/src/report/values';
import { MAX_ANNOTATIONS, MAX_ATTRIBUTE_LENGTH, MAX_VALUE_LENGTH } from './limits';

/** An annotation is there to be read, so none is a secret. */
export const ANNOTATION_TYPES = VALUE_TYPES.filter((type) => type !== 'secret');
export const typeSchema = z.enum(ANNOTATION_TYPES);

/** `Root_Cause` and `root cause` are one attribute, which a search can then name without quotation marks. */
export function canonicalAttribute(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim();
}

export const attributeSchema = pastedText
  .overwrite(canonicalAttribute)
  .max(MAX_ATTRIBUTE_LENGTH)
  .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N} .-]*$/u, 'must be letters, digits, spaces, "." and "-"');

export const valueSchema = z.union(
  [z.string().trim().min(1, 'must not be blank').max(MAX_VALUE_LENGTH), z.number(), z.bigint(), z.boolean()],
  `must be a number, true or false, or text of 1 to ${MAX_VALUE_LENGTH} characters`,
);

export interface TypedValue {
  type: ValueType;
  /** In the one form of its type. */
  value: string;
}

/** Without a type, the value's own decides. An enum takes only what is `allowed`. */
export function typedValue(sent: Scalar, type = typeOf(sent), allowed: string[] = []): TypedValue {
  const text = scalarText(sent);
  // The schema bounds text, but an integer may have any number of digits.
  if (text.length > MAX_VALUE_LENGTH)
    throw refuseValue('invalid_input', `may have ${MAX_VALUE_LENGTH} characters at most`);
  const value = convert({ type, values: allowed }, sent);
  if (value !== undefined) return { type, value: cleanText(scalarText(value)).normalize().replace(/\r\n?/g, '\n') };
  const suggestions = allowed.join(', ') || 'it has none';
  const expected = type === 'enum' ? `one of the attribute's suggestions: ${suggestions}` : `of the type ${type}`;
  throw refuseValue('wrong_type', `${text} is not ${expected}`);
}

function refuseValue(code: string, cause: string): Refusal {
  return new Refusal(422, code, `value: ${cause}`, { fields: ['value'] });
}

function typeOf(sent: Scalar): ValueType {
  if (typeof sent === 'string') return isWebAddress(sent) ? 'url' : 'string';
  if (typeof sent === 'boolean') return 'boolean';
  return typeof sent === 'bigint' || Number.isSafeInteger(sent) ? 'integer' : 'float';
}

const notes = z.record(z.string(), z.union([valueSchema, z.array(valueSchema)])).default({});
const hookSchema = z.strictObject({ bug: notes, occurrence: notes }).nullable();

/** Reads what a plugin's `annotate` has given. */
export function annotationsFrom(plugin: string, given: unknown): NonNullable<Report['annotations']> {
  const all = hookSchema.parse(given);
  const annotations = (['bug', 'occurrence'] as const).flatMap((on) =>
    Object.entries(all?.[on] ?? {}).flatMap(([name, values]) =>
      [values].flat().map((value) => ({ plugin, on, attribute: attributeSchema.parse(name), ...typedValue(value) })),
    ),
  );
  if (annotations.length > MAX_ANNOTATIONS) throw new Error(`it gives more than ${MAX_ANNOTATIONS} annotations`);
  return annotations;
}
