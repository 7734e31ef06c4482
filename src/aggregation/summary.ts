import type { Buckets } from './buckets';
import type { Cell } from './cells';
import { TOP_VALUES, type Aggregate, type FieldCounts } from './result';

/** Adds cells up, whichever way they were counted, into each field's commonest values, "other" and "missing". */
export function summarise(cells: Cell[], names: string[], buckets: Buckets): Aggregate {
  const totals = byBucket(
    cells.filter(({ field }) => field === null),
    buckets,
  );
  const series = totals.map((count, index) => ({
    time: new Date(buckets.start + index * buckets.width).toISOString(),
    count,
  }));
  const fields = names.map((name) =>
    summariseField(
      name,
      cells.filter(({ field }) => field === name),
      series,
      buckets,
    ),
  );
  return { total: sum(totals), buckets, series, fields };
}

function summariseField(name: string, cells: Cell[], totals: Aggregate['series'], buckets: Buckets): FieldCounts {
  const counts = new Map<string, number>();
  for (const { value, count } of cells) if (value !== null) counts.set(value, (counts.get(value) ?? 0) + count);
  const values = [...counts]
    .map(([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || Buffer.compare(Buffer.from(a.value), Buffer.from(b.value)))
    .slice(0, TOP_VALUES);

  const present = byBucket(cells, buckets);
  const layers = values.map(({ value }) =>
    byBucket(
      cells.filter((cell) => cell.value === value),
      buckets,
    ),
  );
  const series = totals.map(({ time, count }, index) => {
    const top = layers.map((layer) => layer[index] ?? 0);
    const withValue = present[index] ?? 0;
    return { time, values: top, other: withValue - sum(top), missing: count - withValue };
  });
  return {
    name,
    values,
    other: sum(series.map(({ other }) => other)),
    missing: sum(series.map(({ missing }) => missing)),
    series,
  };
}

function byBucket(cells: Cell[], buckets: Buckets): number[] {
  const counts = new Array<number>(buckets.count).fill(0);
  for (const { bucket, count } of cells) counts[bucket] = (counts[bucket] ?? 0) + count;
  return counts;
}

function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}
