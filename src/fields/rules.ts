import type { Json, Scalar } from '@/src/report/values';
import type { Warning } from '@/src/report/warnings';
import { convert, type Typing } from './convert';

/** What a value must be. Bounds and `values` are in the form that `convert` gives. */
export interface Rules extends Typing {
  minLength?: number;
  maxLength?: number;
  min?: Scalar;
  max?: Scalar;
}

/** It never quotes the value, which may be a secret. */
export type Breach = Omit<Warning, 'field'>;

/** The first rule that a value breaks. */
export function findBreach(rules: Rules, sent: Json): Breach | undefined {
  const { type, values, min, max, minLength, maxLength } = rules;
  const value = convert({ type }, sent);
  if (value === undefined) return { code: 'wrongType', detail: type };
  if (values && !values.includes(value)) return { code: 'notAllowed' };
  if (min !== undefined && value < min) return { code: 'tooSmall', detail: String(min) };
  if (max !== undefined && value > max) return { code: 'tooLarge', detail: String(max) };
  if (minLength !== undefined && countCharacters(value) < minLength) return { code: 'tooShort', detail: minLength };
  if (maxLength !== undefined && countCharacters(value) > maxLength) return { code: 'tooLong', detail: maxLength };
  return undefined;
}

function countCharacters(value: Scalar): number {
  return String(value).replace(/[\udc00-\udfff]/g, '').length;
}
