import { Refusal } from '@/src/http/refusal';
import { isObject, type Json, type JsonObject } from '@/src/report/values';

export function requireObject(body: Json): JsonObject {
  if (isObject(body)) return body;
  throw new Refusal(422, 'invalid_input', 'The body must be one JSON object.');
}

/** `choices` lists what is missing. Where any of several fields would do, they stand together. */
export function refuseMissing(choices: string[][]): void {
  if (choices.length === 0) return;
  const names = choices.map((fields) => fields.join(' or ')).join(', ');
  throw new Refusal(422, 'missing_fields', `Required but missing or blank: ${names}.`, { fields: choices.flat() });
}

export function isBlank(value: Json | undefined): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}
