/** The wait that a `Retry-After` header asks for, in seconds or until a date. Undefined if it says neither. */
export function askedWaitMs(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(waitMs) ? undefined : Math.max(waitMs, 0);
}
