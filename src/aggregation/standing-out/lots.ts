import { Random } from '@/src/report/random';
import { firstIndex } from '@/src/symbols/search';

/** A bug, whose occurrences have been numbered from 1 to `lastNumber`. */
export interface Numbered {
  bugNumber: number;
  lastNumber: number;
}

/** Where an occurrence is, unless it has expired or moved. */
export interface Place {
  bugNumber: number;
  number: number;
}

/**
 * Every place in the bugs once, in a random order, at a cost that grows only with how many are taken.
 * The same bugs give the same order, so that a page shows the same figures when it is reloaded.
 */
export function* drawPlaces(bugs: readonly Numbered[]): Generator<Place> {
  let total = 0;
  const ends = bugs.map(({ lastNumber }) => (total += lastNumber));
  for (const lot of shuffled(total)) {
    const index = firstIndex(0, ends.length, (at) => (ends[at] ?? 0) > lot);
    yield { bugNumber: bugs[index]?.bugNumber ?? 0, number: lot - (ends[index - 1] ?? 0) + 1 };
  }
}

/** Fisher and Yates's shuffle of 0 to `count` - 1, which stores only what it has swapped. */
function* shuffled(count: number): Generator<number> {
  const swapped = new Map<number, number>();
  const random = new Random('lots');
  for (let left = count; left > 0; left--) {
    const at = random.integer(0, left - 1);
    yield swapped.get(at) ?? at;
    swapped.set(at, swapped.get(left - 1) ?? left - 1);
  }
}
