import { scalarText, type Scalar } from '@/src/report/values';
import { MINUTE } from '@/src/search/time';
import { GRAINS } from './grains';
import { TOTAL_CODE, type Legend } from './legend';

export interface Countable {
  occurredAt: Date;
  fields: Record<string, Scalar | undefined>;
}

export interface Tally {
  grain: number;
  start: number;
  /** By code. */
  counts: Map<number, number>;
}

/** Counts occurrences in every grain, extending the legend as it goes. */
export function countIntoTallies(occurrences: Countable[], legend: Legend, minutesSince: number): Tally[] {
  legend.admit(namesByFrequency(occurrences));
  const columns = legend.tallied.map((field) => {
    const values = occurrences.map(({ fields }) =>
      fields[field] === undefined ? undefined : scalarText(fields[field]),
    );
    const codes = legend.learn(field, new Set(values.filter((value) => value !== undefined)));
    return values.map((value) => (value === undefined ? undefined : codes?.get(value)));
  });

  const tallies = new Map<string, Tally>();
  occurrences.forEach(({ occurredAt }, row) => {
    const codes = [TOTAL_CODE, ...columns.map((column) => column[row])].filter((code) => code !== undefined);
    for (const grain of GRAINS) {
      const start = Math.floor(occurredAt.getTime() / grain) * grain;
      if (grain === MINUTE && start < minutesSince) continue;
      const key = `${grain}/${start}`;
      const tally = tallies.get(key) ?? { grain, start, counts: new Map<number, number>() };
      tallies.set(key, tally);
      for (const code of codes) tally.counts.set(code, (tally.counts.get(code) ?? 0) + 1);
    }
  });
  return [...tallies.values()];
}

/** So that keys which clients make up for each report do not take the room of the real ones. */
function namesByFrequency(occurrences: Countable[]): string[] {
  const counts = new Map<string, number>();
  for (const { fields } of occurrences)
    for (const name of Object.keys(fields)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([name]) => name);
}
