/** So many of so many. */
export interface Proportion {
  hits: number;
  total: number;
}

/**
 * How many standard deviations make it unlikelier than `risk` that any of so many comparisons errs.
 * That is Bonferroni's correction, with the normal tail bounded by exp(-z²/2).
 */
export function criticalZ(comparisons: number, risk: number): number {
  return Math.sqrt(2 * Math.log(Math.max(1, comparisons) / risk));
}

/** The least by which the first proportion exceeds the second: the lower end of Newcombe's score interval. */
export function assuredExcess(first: Proportion, second: Proportion, z: number): number {
  if (first.total === 0 || second.total === 0) return -1;
  const [one, other] = [wilson(first, z), wilson(second, z)];
  return one.share - other.share - Math.hypot(one.share - one.lower, other.upper - other.share);
}

/** Wilson's interval, which unlike the usual one holds for small samples and for shares near 0 or 1. */
function wilson({ hits, total }: Proportion, z: number): { share: number; lower: number; upper: number } {
  const share = hits / total;
  const centre = (hits + (z * z) / 2) / (total + z * z);
  const radius = (z * Math.sqrt(hits * (1 - share) + (z * z) / 4)) / (total + z * z);
  return { share, lower: centre - radius, upper: centre + radius };
}
