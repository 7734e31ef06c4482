import { DAY, HOUR, MINUTE, WEEK } from '@/src/search/time';

export const MAX_BUCKETS = 72;

const WIDTHS = [MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY, WEEK, 4 * WEEK];
/** Buckets are counted from here, so that days start at midnight UTC and weeks on Monday. */
const A_MONDAY = Date.UTC(1970, 0, 5);

/** Equal spans of time, side by side. In milliseconds. */
export interface Buckets {
  start: number;
  width: number;
  count: number;
}

/** The narrowest round buckets of which at most `MAX_BUCKETS` cover the range. */
export function bucketsFor(since: number, until: number): Buckets {
  const covering = (width: number): Buckets => {
    const start = A_MONDAY + Math.floor((since - A_MONDAY) / width) * width;
    return { start, width, count: Math.max(1, Math.ceil((until - start) / width)) };
  };
  const round = WIDTHS.map(covering).find(({ count }) => count <= MAX_BUCKETS);
  return round ?? covering(Math.ceil((until - since) / (MAX_BUCKETS - 1) / WEEK) * WEEK);
}
