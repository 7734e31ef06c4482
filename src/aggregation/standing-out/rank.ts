import { assuredExcess, criticalZ, type Proportion } from './statistic';

export const MIN_SAMPLE = 10;
export const MAX_FINDINGS = 3;
/** The chance that a bug with no cause in its fields shows a finding anyway, at most. */
export const RISK = 0.01;
/** A share must surely be this much above the share elsewhere. Large samples make even trivial differences sure. */
export const MIN_EXCESS = 0.1;

/** An occurrence's values, by field. */
export type Sampled = ReadonlyMap<string, string>;

export interface Finding {
  field: string;
  value: string;
  here: Proportion;
  elsewhere: Proportion;
}

interface Samples {
  here: Sampled[];
  elsewhere: Sampled[];
}

type Candidate = Pick<Finding, 'field' | 'value'>;

/** The values that are most surely commoner here than elsewhere, best first. */
export function rankFindings(samples: Samples): Finding[] {
  if (samples.here.length < MIN_SAMPLE || samples.elsewhere.length < MIN_SAMPLE) return [];
  const { candidates, comparisons } = commonValues(samples.here);
  const z = criticalZ(comparisons, RISK);
  const ranked = candidates
    .map((candidate) => ({ candidate, excess: excessOf(candidate, samples, z) }))
    .filter(({ excess }) => excess >= MIN_EXCESS)
    .sort((a, b) => b.excess - a.excess || isRevision(b.candidate) - isRevision(a.candidate));

  const chosen: Candidate[] = [];
  for (const { candidate } of ranked) {
    if (chosen.length === MAX_FINDINGS) break;
    if (chosen.every((better) => addsTo(better, candidate, samples, z))) chosen.push(candidate);
  }
  return chosen.map((each) => ({
    ...each,
    here: shareOf(each, samples.here),
    elsewhere: shareOf(each, samples.elsewhere),
  }));
}

/** A release that is named after its commit ties with the revision, which says the same more briefly. */
function isRevision({ field }: Candidate): number {
  return Number(field === 'revision');
}

/** The values common enough to exceed anything by `MIN_EXCESS`, and how many values there are in all. */
function commonValues(sample: Sampled[]): { candidates: Candidate[]; comparisons: number } {
  const counts = new Map<string, Map<string, number>>();
  for (const occurrence of sample) {
    for (const [field, value] of occurrence) {
      const values = counts.get(field) ?? new Map<string, number>();
      counts.set(field, values.set(value, (values.get(value) ?? 0) + 1));
    }
  }
  const all = [...counts].flatMap(([field, values]) => [...values].map(([value, count]) => ({ field, value, count })));
  const common = all.filter(({ count }) => count > MIN_EXCESS * sample.length);
  return { candidates: common.map(({ field, value }) => ({ field, value })), comparisons: all.length };
}

// A key that only this bug's code sends is no cause, so a value must also stand out among those that have its field.
function excessOf(candidate: Candidate, samples: Samples, z: number): number {
  const excess = ({ here, elsewhere }: Samples): number =>
    assuredExcess(shareOf(candidate, here), shareOf(candidate, elsewhere), z);
  const overall = excess(samples);
  if (overall < MIN_EXCESS) return overall;
  return Math.min(overall, excess(among(samples, (occurrence) => occurrence.has(candidate.field))));
}

/** Once Safari is named, WebKit is no news: a value must still stand out among those with, or without, a better one. */
function addsTo(better: Candidate, candidate: Candidate, samples: Samples, z: number): boolean {
  return [true, false]
    .map((hasBetter) => among(samples, (occurrence) => has(occurrence, better) === hasBetter))
    .some((part) => excessOf(candidate, part, z) >= MIN_EXCESS);
}

function among({ here, elsewhere }: Samples, keep: (occurrence: Sampled) => boolean): Samples {
  return { here: here.filter(keep), elsewhere: elsewhere.filter(keep) };
}

function has(occurrence: Sampled, { field, value }: Candidate): boolean {
  return occurrence.get(field) === value;
}

function shareOf(candidate: Candidate, sample: Sampled[]): Proportion {
  return { hits: sample.filter((occurrence) => has(occurrence, candidate)).length, total: sample.length };
}
