import { DAY, HOUR, MINUTE } from '@/src/search/time';

/** The spans that are tallied, coarsest first. Each starts at a multiple of its length since 1970, in UTC. */
export const GRAINS = [DAY, HOUR, MINUTE] as const;

/** How long tallies by the minute are kept. They serve the charts of a storm; older minutes are scanned. */
export const MINUTES_KEPT_MS = 2 * DAY;

/** From `since` up to `until`, in milliseconds. Either may be infinite. */
export interface Stretch {
  since: number;
  until: number;
}

export interface Cover {
  tallied: (Stretch & { grain: number })[];
  /** What no tally fits. */
  loose: Stretch[];
}

/** Covers a stretch with the coarsest tallies that lie whole within it and within one bucket each. */
export function cover(stretch: Stretch, bucketWidth: number, minutesSince: number): Cover {
  const result: Cover = { tallied: [], loose: stretch.since < stretch.until ? [stretch] : [] };
  for (const grain of GRAINS.filter((each) => bucketWidth % each === 0)) {
    result.loose = result.loose.flatMap(({ since, until }) => {
      const from = Math.ceil(Math.max(since, grain === MINUTE ? minutesSince : since) / grain) * grain;
      const to = Math.floor(until / grain) * grain;
      if (from >= to) return [{ since, until }];
      result.tallied.push({ grain, since: from, until: to });
      return [
        { since, until: from },
        { since: to, until },
      ].filter((rest) => rest.since < rest.until);
    });
  }
  return result;
}
