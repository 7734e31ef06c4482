import { z } from 'zod';
import { parseTime } from '@/src/report/parse-time';
import { asBoolean, isObject, type Json, type JsonObject } from '@/src/report/values';
import type { FieldDeclaration } from './field';
import { isEmailAddress, isWebAddress } from './links';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const BARE_DAY = /^\s*(\d{4}[-/]\d\d[-/]\d\d)\s*$/;

const numberAsText = z.union([z.number(), z.bigint()]).transform(String);
const textAsNumber = z.string().trim().regex(DECIMAL).transform(Number);
export const nameSchema = z.union([z.string().trim(), numberAsText], 'must be a string');
const flag = z.custom<Json>().transform(asBoolean).pipe(z.boolean());
const time = z
  .custom<Json>()
  .transform((sent) => new Date(parseTime(withClock(sent))?.time ?? NaN))
  .pipe(z.date())
  .transform((date) => date.toISOString());
const day = time.transform((iso) => iso.slice(0, iso.indexOf('T')));
const email = z.string().trim().toLowerCase().refine(isEmailAddress);
const url = z.string().trim().refine(isWebAddress);
// `z.record` would drop a key called `__proto__`.
const map = z.custom<JsonObject>((value) => isObject(value as Json));

const schemas = new WeakMap<FieldDeclaration, z.ZodType<Json>>();

/**
 * Turns a value as clients send it (`"443"` for a port, `77` for a user id) into the field's type, and checks its range.
 * Length is not checked: long text is cut, not refused.
 */
export function fieldSchema(field: FieldDeclaration): z.ZodType<Json> {
  let schema = schemas.get(field);
  if (!schema) schemas.set(field, (schema = deriveSchema(field)));
  return schema;
}

function deriveSchema(field: FieldDeclaration): z.ZodType<Json> {
  switch (field.type) {
    case 'string':
    case 'enum':
      return nameSchema;
    case 'text':
    case 'markdown':
    case 'html':
    case 'secret':
      return z.union([z.string(), numberAsText]);
    case 'integer':
      return inRange(z.int(), field);
    case 'float':
      return inRange(z.number(), field);
    case 'boolean':
      return flag;
    case 'date':
      return day;
    case 'datetime':
      return time;
    case 'email':
      return email;
    case 'url':
      return url;
    case 'map':
      return map;
    case 'any':
      return z.custom<Json>();
  }
}

function withClock(sent: Json): Json {
  return typeof sent === 'string' ? sent.replace(BARE_DAY, '$1T00:00Z') : sent;
}

/** Past 2^53 a number would come back from storage as a bigint, which is not the field's type. */
export function rangeOf({ min, max }: FieldDeclaration): [min: number, max: number] {
  return [min ?? Number.MIN_SAFE_INTEGER, max ?? Number.MAX_SAFE_INTEGER];
}

function inRange(number: z.ZodNumber, field: FieldDeclaration): z.ZodType<number> {
  const [min, max] = rangeOf(field);
  return z.union([z.number(), z.bigint().transform(Number), textAsNumber]).pipe(number.min(min).max(max));
}
