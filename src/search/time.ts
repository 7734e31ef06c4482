const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

const UNITS: Record<string, number> = { m: MINUTE, h: HOUR, d: DAY, w: WEEK };
const AGE = /^(\d{1,4})([mhdw])$/;
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/** From `since` up to but not including `until`. An end that is left out is open. */
export interface TimeRange {
  since?: Date;
  until?: Date;
}

/** Reads an ISO 8601 date or time (in UTC unless it has an offset), or an age such as `30m`, `24h`, `7d` or `2w`. */
export function parseTime(text: string, now = Date.now()): Date | null {
  const [, amount, unit = ''] = AGE.exec(text) ?? [];
  if (amount) return new Date(now - Number(amount) * (UNITS[unit] ?? 0));
  const [, day, clock = '00:00', offset = 'Z'] = ISO.exec(text) ?? [];
  // Date would take 30 February for a day in March; PostgreSQL has no year 0, and cannot read how Date writes 10000.
  if (!day || day < '0002' || day > '9998' || !(new Date(day).toJSON() as string | null)?.startsWith(day)) return null;
  const time = new Date(`${day}T${clock}${offset}`);
  return Number.isNaN(time.getTime()) ? null : time;
}

export function isAge(text: string): boolean {
  return AGE.test(text);
}

/** How long the time lasts that a text names: a date is a whole day, and 18:00 a whole minute. */
export function lengthOf(text: string): number {
  const clock = ISO.exec(text)?.[2];
  if (clock === undefined) return DAY;
  if (clock.includes('.')) return 1;
  return clock.split(':').length === 2 ? MINUTE : SECOND;
}
