import sql, { type Sql } from 'sql-template-tag';
import { counting } from '@/src/aggregation/scan';
import type { Catalog } from '@/src/fields/catalog';
import type { BugScope } from '@/src/projects/scope';
import { scalarText } from '@/src/report/values';
import { DAY, type TimeRange } from '@/src/search/time';
import { MIN_SAMPLE, rankFindings, type Finding, type Sampled } from './rank';
import { drawSample, type Sample } from './sample';

/** A burst of minutes is compared with the day before it, since little else happens in minutes. */
const MIN_PERIOD_MS = DAY;

export interface StandingOut {
  findings: Finding[];
  /** Why there can be no findings, if that is so. */
  tooFew: 'here' | 'elsewhere' | null;
  /** Whether the shares come from a random sample rather than from every occurrence. */
  sampled: boolean;
}

/** Compares a bug's occurrences with the project's others from the same client and period. */
export function whatStandsOut({ project, bug, catalog }: BugScope, range: TimeRange): Promise<StandingOut> {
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
