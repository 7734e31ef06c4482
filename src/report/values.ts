/** A bigint stands for an integer beyond 2^53. */
export type Scalar = string | number | bigint | boolean;
export type Json = Scalar | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isScalar(value: Json | undefined): value is Scalar {
  return value !== undefined && typeof value !== 'object';
}

/** Clients spell "no value" in all of these ways. */
export function isEmpty(value: Json | undefined): boolean {
  if (value === undefined || value === null) return true;
  if (typeof value === 'string') return value.trim() === '';
  return typeof value === 'object' && Object.keys(value).length === 0;
}

/** A scalar as PostgreSQL writes it out of jsonb, which never uses an exponent. Search and counts compare this text. */
export function scalarText(value: Scalar): string {
  const text = String(value);
  if (typeof value !== 'number' || !text.includes('e')) return text;
  return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 });
}

/** Reads true and false, also as text or as 1 and 0. */
export function asBoolean(value: Json): boolean | undefined {
  if (!isScalar(value)) return undefined;
  const text = String(value).toLowerCase();
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}
