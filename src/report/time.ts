import type { Corrections } from './corrections';
import { MAX_MINUTES_AHEAD, MAX_YEARS_BEHIND } from './limits';
import { parseTime } from './parse-time';
import type { Json } from './values';

const MINUTE_MS = 60_000;
const YEAR_MS = 365.25 * 24 * 60 * MINUTE_MS;

/** The time that a field gives, or the time of arrival where that cannot be read or believed. */
export function readTime(field: string, sent: Json, receivedAt: Date, corrections: Corrections): Date {
  const parsed = parseTime(sent);
  if (!parsed || !isPlausible(parsed.time - receivedAt.getTime())) {
    corrections.setAside({ code: parsed ? 'absurdTime' : 'unreadableTime', field }, sent);
    return receivedAt;
  }
  if (!parsed.hasZone) corrections.warn({ code: 'timeWithoutZone', field });
  return new Date(parsed.time);
}

function isPlausible(msAhead: number): boolean {
  return msAhead <= MAX_MINUTES_AHEAD * MINUTE_MS && -msAhead <= MAX_YEARS_BEHIND * YEAR_MS;
}
