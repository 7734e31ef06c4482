import type { Corrections } from '@/src/report/corrections';
import { MAX_MINUTES_AHEAD } from '@/src/report/limits';
import { parseTime } from '@/src/report/parse-time';
import { readTime } from '@/src/report/time';
import { isEmpty, type Json } from '@/src/report/values';
import { MINUTE } from '@/src/search/time';

/** How far the sender's clock is ahead, if it is further off than a slow network explains. */
export function clockErrorOf(sentAt: Json | undefined, receivedAt: Date, corrections: Corrections): number {
  const parsed = parseTime(sentAt ?? null);
  const errorMs = parsed ? parsed.time - receivedAt.getTime() : 0;
  const minutes = Math.abs(errorMs) / MINUTE;
  if (minutes <= MAX_MINUTES_AHEAD) return 0;
  corrections.warn({ code: 'clockCorrected', field: 'timestamp', detail: Math.round(minutes) });
  return errorMs;
}

/** In ISO 8601. Undefined for a time that cannot be read, or that no date can hold. */
export function correctedTime(sent: Json, clockErrorMs: number): string | undefined {
  const date = new Date((parseTime(sent)?.time ?? NaN) - clockErrorMs);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

/** A time may be absent, or lack a zone, and the protocol allows both. */
export function readOccurredAt(
  sent: Json | undefined,
  clockErrorMs: number,
  receivedAt: Date,
  corrections: Corrections,
): string {
  if (sent === undefined || isEmpty(sent)) return receivedAt.toISOString();
  return readTime('timestamp', correctedTime(sent, clockErrorMs) ?? sent, receivedAt, corrections).toISOString();
}
