import { LRUCache } from 'lru-cache';
import sql, { type Sql } from 'sql-template-tag';
import { counting } from '@/src/aggregation/scan';
import { processWide } from '@/src/config/process-wide';
import type { Catalog } from '@/src/fields/catalog';
import type { BugScope } from '@/src/projects/scope';
import { hashText } from '@/src/report/hash';
import { scalarText } from '@/src/report/values';
import { DAY, MINUTE, type TimeRange } from '@/src/search/time';
import { MIN_SAMPLE, rankFindings, type Finding, type Sampled } from './rank';
import { drawSample, type Sample } from './sample';

/** A burst of minutes is compared with the day before it, since little else happens in minutes. */
const MIN_PERIOD_MS = DAY;

/** A sample of a bug this large says the same for a while, so its result is kept. */
const KEPT_FROM_OCCURRENCES = 10_000;
const KEPT_MS = MINUTE;
const KEPT_GROWTH = 1.1;
const KEPT_RESULTS = 200;

const kept = processWide('standingOut', () => new LRUCache<string, StandingOut>({ max: KEPT_RESULTS, ttl: KEPT_MS }));

export interface StandingOut {
  findings: Finding[];
  /** Why there can be no findings, if that is so. */
  tooFew: 'here' | 'elsewhere' | null;
  /** Whether the shares come from a random sample rather than from every occurrence. */
  sampled: boolean;
}

/** Compares a bug's occurrences with the project's others from the same client and period. */
export async function whatStandsOut(scope: BugScope, range: TimeRange): Promise<StandingOut> {
  if (scope.bug.occurrenceCount < KEPT_FROM_OCCURRENCES) return compare(scope, range);
  const key = keyOf(scope, range);
  const known = kept().get(key);
  if (known) return known;
  const result = await compare(scope, range);
  if (result.sampled) kept().set(key, result);
  return result;
}

/** Changes as the bug grows, and with the declarations, so that a new secret is not shown from memory. */
function keyOf({ project, bug }: BugScope, { since, until }: TimeRange): string {
  const size = Math.floor(Math.log(bug.occurrenceCount) / Math.log(KEPT_GROWTH));
  return hashText(JSON.stringify([project.id, bug.number, size, since, until, project.fieldSet]));
}

function compare({ project, bug, catalog }: BugScope, range: TimeRange): Promise<StandingOut> {
  const until = new Date(Math.min(range.until?.getTime() ?? Infinity, bug.lastSeen.getTime() + 1));
  const since = new Date(Math.max(range.since?.getTime() ?? 0, bug.firstSeen.getTime()));
  const widened = new Date(Math.min(since.getTime(), until.getTime() - MIN_PERIOD_MS));
  return counting(async (query) => {
    const draw = (ofBugs: Sql, from: Date) => drawSample(query, { projectId: project.id, ofBugs, since: from, until });
    const here = await draw(sql`b.number = ${bug.number}`, since);
    if (here.rows.length < MIN_SAMPLE) return { findings: [], tooFew: 'here', sampled: false };
    const elsewhere = await draw(sql`b.number <> ${bug.number} AND b.client = ${bug.client}`, widened);
    return {
      findings: rankFindings({ here: possibleCauses(here, catalog), elsewhere: possibleCauses(elsewhere, catalog) }),
      tooFew: elsewhere.rows.length < MIN_SAMPLE ? 'elsewhere' : null,
      sampled: here.isPart || elsewhere.isPart,
    };
  });
}

function possibleCauses({ rows }: Sample, catalog: Catalog): Sampled[] {
  return rows.map((fields) => {
    const causes = new Map<string, string>();
    for (const [name, value] of Object.entries(fields)) {
      const field = catalog.find(name);
      if (field?.aggregates && !field.locatesCode) causes.set(name, scalarText(value));
    }
    return causes;
  });
}
