import { monthNamed } from './month-names';
import type { Json } from './values';

// `Date.parse` will not do: it guesses at 01/02/2026, reads "lipca" or "foo 1" as some date, and uses the server's zone.
const CLOCK = String.raw`(?<hour>\d{1,2}):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)? ?(?<zone>[^()]*?)(?: \(.*\))?`;
const SPELLINGS = [
  // ISO 8601, and Ruby's: 2026-12-19 17:04:50 -0800
  String.raw`(?<year>\d{4})[-/](?<month>\d\d)[-/](?<day>\d\d)[T ]`,
  // RFC 2822, with names in any language: sam., 19 déc. 2026 17:05:24 +0100
  String.raw`(?:[^,]+, ?|(?=\d+ \D))(?<day>\d{1,2}) (?<month>.+?) (?<year>\d{4}) `,
  // JavaScript's `String(date)`: Sat Dec 19 2026 17:05:24 GMT-0800 (Pacific Standard Time)
  String.raw`[a-z]{3} (?<month>[a-z]{3}) (?<day>\d\d) (?<year>\d{4}) `,
].map((date) => new RegExp(`^${date}${CLOCK}$`, 'i'));
const MAX_SPELLING_LENGTH = 100;

const OFFSET = /^(?:GMT|UTC)?([+-])([01]?\d)(?::?([0-5]\d))?$/;
/** The names that RFC 2822 defines, and UTC, with their hours east of Greenwich. */
const ZONES = new Map(
  Object.entries({
    Z: 0,
    UT: 0,
    UTC: 0,
    GMT: 0,
    EDT: -4,
    EST: -5,
    CDT: -5,
    CST: -6,
    MDT: -6,
    MST: -7,
    PDT: -7,
    PST: -8,
  }),
);

/** As seconds this is the year 5138, and as milliseconds 1973. */
const SMALLEST_MILLISECONDS = 1e11;

export interface ParsedTime {
  /** Milliseconds since 1970. */
  time: number;
  /** Without a zone it was read as UTC. */
  hasZone: boolean;
}

/** Reads a time, or gives null where that would be a guess. */
export function parseTime(sent: Json): ParsedTime | null {
  if (typeof sent === 'number') return { time: sent < SMALLEST_MILLISECONDS ? sent * 1000 : sent, hasZone: true };
  if (typeof sent !== 'string' || sent.length > MAX_SPELLING_LENGTH) return null;
  const text = sent.trim().replace(/\s+/g, ' ').replaceAll('−', '-');
  if (/^\d{9,13}(\.\d+)?$/.test(text)) return parseTime(Number(text));
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(text)?.groups;
    if (parts) return timeFrom(parts);
  }
  return null;
}

function timeFrom(parts: Partial<Record<string, string>>): ParsedTime | null {
  const { year, month = '', day, hour, minute, second = '0', fraction = '0', zone = '' } = parts;
  const monthNumber = /^\d+$/.test(month) ? Number(month) : monthNamed(month);
  const offset = zone ? minutesEast(zone.toUpperCase()) : 0;
  if (monthNumber === null || offset === null) return null;

  const date = new Date(0);
  date.setUTCFullYear(Number(year), monthNumber - 1, Number(day));
  const dayExists = date.getUTCMonth() === monthNumber - 1;
  // Second 60 is a leap second.
  if (!dayExists || Number(hour) > 23 || Number(minute) > 59 || Number(second) > 60) return null;
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  return {
    time: date.setUTCHours(Number(hour), Number(minute) - offset, Number(second), milliseconds),
    hasZone: zone !== '',
  };
}

function minutesEast(zone: string): number | null {
  const namedHours = ZONES.get(zone);
  if (namedHours !== undefined) return namedHours * 60;
  const [, sign, hours, minutes = '0'] = OFFSET.exec(zone) ?? [];
  return sign ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) : null;
}
