const DIGITS = /^[0-9a-f]{32}$/;

/** A binary's UUID as 32 hex digits in lower case, however it was dashed or cased. */
export function parseUuid(text: string): string | null {
  const digits = text.trim().replaceAll('-', '').toLowerCase();
  return DIGITS.test(digits) ? digits : null;
}
