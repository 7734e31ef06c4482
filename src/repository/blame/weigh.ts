import { DAY } from '@/src/search/time';

/** A commit's recency halves in this time. */
export const HALF_LIFE_DAYS = 14;
/** What a line of any age weighs. A line written just now weighs 1 more. */
export const BASE_WEIGHT = 0.25;

export interface Candidate {
  /** 0 for the application's innermost frame. */
  depth: number;
  /** How long before the revision the line was written. */
  ageMs: number;
}

/**
 * The likeliest cause among lines, which come innermost first. Nearness to the fault is multiplied by recency,
 * so a fresh change to one of the three nearest callers outweighs an old line that raised. The nearer wins a tie.
 */
export function likeliest<Each extends Candidate>(candidates: Each[]): Each | undefined {
  return candidates.toSorted((one, other) => weight(other) - weight(one))[0];
}

function weight({ depth, ageMs }: Candidate): number {
  const recency = 0.5 ** (Math.max(0, ageMs) / (HALF_LIFE_DAYS * DAY));
  return (BASE_WEIGHT + recency) / (1 + depth);
}
