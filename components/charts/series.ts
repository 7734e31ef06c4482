import { useFormatter } from 'next-intl';
import type { Buckets } from '@/src/aggregation/buckets';
import { DAY } from '@/src/search/time';

/** One layer of a chart: a count for each bucket. */
export interface Series {
  label: string;
  color: string;
  counts: number[];
}

/** Something that happened at a time, such as a deploy. */
export interface Mark {
  time: Date;
  label: string;
}

export interface ChartData {
  /** What the chart shows, for those who cannot see it. */
  title: string;
  buckets: Buckets;
  series: Series[];
  marks?: Mark[];
  height: number;
}

function startOf({ start, width }: Buckets, index: number): Date {
  return new Date(start + index * width);
}

/** The parameters that narrow a page to one bucket. */
export function rangeOf(buckets: Buckets, index: number): { since: string; until: string } {
  return { since: startOf(buckets, index).toISOString(), until: startOf(buckets, index + 1).toISOString() };
}

export function bucketOf({ start, width, count }: Buckets, time: Date): number {
  return Math.min(count - 1, Math.floor((time.getTime() - start) / width));
}

const DATE = { month: 'short', day: 'numeric' } as const;
const CLOCK = { hour: 'numeric', minute: '2-digit' } as const;

/** Names buckets: briefly on an axis, and exactly in a tooltip or a table. */
export function useBucketLabels(buckets: Buckets): Record<'brief' | 'exact', (index: number) => string> {
  const format = useFormatter();
  const span = buckets.width * buckets.count;
  const year = span > 300 * DAY ? ({ year: 'numeric' } as const) : {};
  // Buckets of whole days start at midnight UTC, which is the day before in the Americas.
  const brief =
    buckets.width >= DAY ? { ...DATE, ...year, timeZone: 'UTC' } : span > 2 * DAY ? { ...DATE, ...CLOCK } : CLOCK;
  return {
    brief: (index) => format.dateTime(startOf(buckets, index), brief),
    exact: (index) =>
      format.dateTimeRange(startOf(buckets, index), startOf(buckets, index + 1), { ...DATE, ...CLOCK, ...year }),
  };
}
