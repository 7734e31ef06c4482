import { isScalar, scalarText, type Json, type Scalar } from '@/src/report/values';
import type { FieldDeclaration } from './field';
import { fieldSchema } from './schema';
import { VALUE_TYPES, type ValueType } from './types';

/** A type, with the values of an enum. */
export interface Typing {
  type: ValueType;
  values?: readonly Scalar[];
}

const LONG_INTEGER = /^[+-]?\d{16,1000}$/;

const UNBOUNDED = Object.fromEntries(
  VALUE_TYPES.map((type) => [type, { type, min: -Number.MAX_VALUE, max: Number.MAX_VALUE }]),
) as Record<ValueType, FieldDeclaration>;

/**
 * A value in the one form that its type has in JSON, or undefined if it is not of that type.
 * Only its text counts, so `12` and `"12"` always convert alike.
 */
export function convert({ type, values }: Typing, sent: Json): Scalar | undefined {
  if (!isScalar(sent)) return undefined;
  const text = scalarText(sent);
  if (type === 'integer' && LONG_INTEGER.test(text) && !Number.isSafeInteger(Number(text))) return BigInt(text);
  const { data } = fieldSchema(UNBOUNDED[type]).safeParse(text);
  if (!isScalar(data)) return undefined;
  return type === 'enum' && values && !values.includes(data) ? undefined : data;
}
