import { aggregate } from '@/src/aggregation/aggregate';
import type { Aggregate } from '@/src/aggregation/result';
import { isNarrowed, type Selection } from '@/src/occurrences/selection';

/**
 * The counts for a page's histogram and for its fields. A narrowed selection is scanned once for both;
 * otherwise tallies give the histogram at once, and it need not wait for a field that takes a scan.
 */
export function startCounting(
  selection: Selection,
  names: string[],
): Record<'overall' | 'byField', Promise<Aggregate>> {
  const byField = aggregate(selection, names);
  return { byField, overall: isNarrowed(selection) ? byField : aggregate(selection, []) };
}
