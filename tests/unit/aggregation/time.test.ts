import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bucketsFor, MAX_BUCKETS } from '@/src/aggregation/buckets';
import { cover } from '@/src/aggregation/tallies/grains';
import { DAY, HOUR, MINUTE, WEEK } from '@/src/search/time';

const NOW = Date.UTC(2026, 11, 20, 13, 7, 11);
const ranges = fc
  .tuple(fc.integer({ min: NOW - 400 * DAY, max: NOW }), fc.double({ min: 0, max: 14, noNaN: true }))
  .map(([since, magnitude]) => ({ since, until: since + Math.ceil(10 ** magnitude) }));

test.each([
  ['an hour', HOUR, MINUTE],
  ['a day', DAY, HOUR],
  ['a week', WEEK, 3 * HOUR],
  ['30 days', 30 * DAY, 12 * HOUR],
  ['a year', 365 * DAY, WEEK],
])('suits buckets to %s', (_name, length, width) => {
  expect(bucketsFor(NOW - length, NOW).width).toBe(width);
});

test('covers any range with few buckets, none of them outside it', () => {
  fc.assert(
    fc.property(ranges, ({ since, until }) => {
      const { start, width, count } = bucketsFor(since, until);
      expect(count).toBeLessThanOrEqual(MAX_BUCKETS);
      expect([start <= since, since < start + width]).toEqual([true, true]);
      expect([start + (count - 1) * width < until, until <= start + count * width]).toEqual([true, true]);
    }),
    { seed: 3 },
  );
});

test('covers any range with tallies and loose ends, without a gap or an overlap', () => {
  fc.assert(
    fc.property(ranges, fc.integer({ min: 0, max: 600_000 }), (range, minutesKept) => {
      const { width } = bucketsFor(range.since, range.until);
      const { tallied, loose } = cover(range, width, Math.floor(NOW / MINUTE - minutesKept) * MINUTE);
      const pieces = [...tallied, ...loose].sort((a, b) => a.since - b.since);
      expect([range.since, ...pieces.map(({ until }) => until)]).toEqual([
        ...pieces.map(({ since }) => since),
        range.until,
      ]);
      for (const { grain, since, until } of tallied)
        expect([width % grain, since % grain, until % grain]).toEqual([0, 0, 0]);
    }),
    { seed: 4 },
  );
});

test('reads all time by whole days from the daily tallies alone', () => {
  const always = { since: -Infinity, until: Infinity };
  expect(cover(always, WEEK, NOW)).toEqual({ tallied: [{ grain: DAY, ...always }], loose: [] });
});
