import type { Buckets } from './buckets';

export const MAX_FIELDS = 4;
export const TOP_VALUES = 10;

export interface ValueCount {
  value: string;
  count: number;
}

/** How a field's values divide the occurrences. `values`, `other` and `missing` add up to the total. */
export interface FieldCounts {
  name: string;
  /** The commonest first; among equals, by code point. */
  values: ValueCount[];
  other: number;
  missing: number;
  /** One point for each bucket. Its `values` are counts, in the order of the field's `values`. */
  series: { time: string; values: number[]; other: number; missing: number }[];
}

export interface Aggregate {
  total: number;
  buckets: Buckets;
  /** The total in each bucket. */
  series: { time: string; count: number }[];
  fields: FieldCounts[];
}
