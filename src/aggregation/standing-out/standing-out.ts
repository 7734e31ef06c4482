import sql, { type Sql } from 'sql-template-tag';
import { counting } from '@/src/aggregation/scan';
import type { Query } from '@/src/db/query';
import type { Catalog } from '@/src/fields/catalog';
import type { BugScope } from '@/src/projects/scope';
import { scalarText, type Scalar } from '@/src/report/values';
import { DAY, HOUR, type TimeRange } from '@/src/search/time';
import { MIN_SAMPLE, rankFindings, type Finding, type Sampled } from './rank';

/** Of each side. It puts a share within about three points of the truth. */
export const SAMPLE_SIZE = 1000;
const SAMPLE_BYTES = 2 * 1024 * 1024;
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
export function whatStandsOut(scope: BugScope, range: TimeRange): Promise<StandingOut> {
  const { bug } = scope;
  const until = new Date(Math.min(range.until?.getTime() ?? Infinity, bug.lastSeen.getTime() + 1));
  const since = new Date(Math.max(range.since?.getTime() ?? 0, bug.firstSeen.getTime()));
  const widened = new Date(Math.min(since.getTime(), until.getTime() - MIN_PERIOD_MS));
  return counting(async (query) => {
    const draw = (ofBugs: Sql, from: Date) => sample(query, scope, ofBugs, { since: from, until });
    const here = await draw(sql`number = ${bug.number}`, since);
    if (here.occurrences.length < MIN_SAMPLE) return { findings: [], tooFew: 'here', sampled: false };
    const elsewhere = await draw(sql`number <> ${bug.number} AND client = ${bug.client}`, widened);
    return {
      findings: rankFindings({ here: here.occurrences, elsewhere: elsewhere.occurrences }),
      tooFew: elsewhere.occurrences.length < MIN_SAMPLE ? 'elsewhere' : null,
      sampled: here.isPart || elsewhere.isPart,
    };
  });
}

async function sample(
  query: Query,
  { project: { id: projectId }, catalog }: BugScope,
  ofBugs: Sql,
  { since, until }: Required<TimeRange>,
): Promise<{ occurrences: Sampled[]; isPart: boolean }> {
  const bugs = sql`SELECT number FROM bugs WHERE project_id = ${projectId} AND ${ofBugs} AND last_seen >= ${since} AND first_seen < ${until}`;
  const [expected] = await query<{ count: number | null }>(sql`
    SELECT sum(count) AS count FROM (${bugs}) AS b CROSS JOIN LATERAL (
      SELECT sum(count)::int AS count FROM bug_hours
      WHERE (project_id, bug_number) = (${projectId}, b.number) AND hour > ${new Date(since.getTime() - HOUR)} AND hour < ${until}
    ) AS hours`);
  // Whole hours overcount a period, so this share errs on the large side and LIMIT does the rest.
  const share = Math.min(1, (2 * SAMPLE_SIZE) / (expected?.count ?? 1));
  // The lot is drawn from the index alone, by a hash, so that a page shows the same figures when it is reloaded.
  const lot = sql`(hashint8(o.number + b.number * 2654435761) & 2147483647)`;
  const rows = await query<{ fields: Record<string, Scalar>; drawn: number }>(sql`
    SELECT fields, drawn FROM (
      SELECT fields, drawn, sum(pg_column_size(fields)) OVER (ORDER BY lot ROWS UNBOUNDED PRECEDING) AS bytes FROM (
        SELECT b.number AS bug_number, o.number, o.lot, count(*) OVER () AS drawn FROM (${bugs}) AS b CROSS JOIN LATERAL (
          SELECT o.number, ${lot} AS lot FROM occurrences o
          WHERE (o.project_id, o.bug_number) = (${projectId}, b.number) AND o.occurred_at >= ${since} AND o.occurred_at < ${until}
            AND ${lot} <= ${Math.floor(share * (2 ** 31 - 1))}
          OFFSET 0
        ) AS o
        ORDER BY lot LIMIT ${SAMPLE_SIZE}
      ) AS chosen
      JOIN occurrences o ON (o.project_id, o.bug_number, o.number) = (${projectId}, chosen.bug_number, chosen.number)
    ) AS measured
    WHERE bytes <= ${SAMPLE_BYTES}`);
  return {
    occurrences: rows.map(({ fields }) => possibleCauses(fields, catalog)),
    isPart: share < 1 || rows.length < (rows[0]?.drawn ?? 0),
  };
}

function possibleCauses(fields: Record<string, Scalar>, catalog: Catalog): Sampled {
  const causes = new Map<string, string>();
  for (const [name, value] of Object.entries(fields)) {
    const field = catalog.find(name);
    if (field?.aggregates && !field.locatesCode) causes.set(name, scalarText(value));
  }
  return causes;
}
