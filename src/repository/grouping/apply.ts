import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import type { Grouped } from '@/src/digest/filing';
import type { GroupingReason } from '@/src/grouping/grouping';
import { addJob } from '@/src/jobs/job';
import { hashText } from '@/src/report/hash';
import { framesToBlame } from '../blame/suspect';
import { repositoryQueue } from '../queue';

/** Its work moves occurrences through digest, so digest knows it by this alone. */
export const BLAME_TRACES = { name: 'blameTraces', counted: true, queue: repositoryQueue };

interface Answer {
  key: string;
  /** False for a guess: the line that was last blamed for reports that the usual rules would put with this one. */
  isExact: boolean;
  hash: string;
  reason: GroupingReason;
}

/**
 * In a project that has chosen so, groups reports by their blamed line, as far as jobs have found it.
 * Any other report waits for its line as it would for a late map, and moves then if need be.
 */
export async function groupByBlamedLine<Each extends Grouped>(
  query: Query,
  projectId: number,
  reports: Each[],
): Promise<Each[]> {
  const chosen = await query(sql`SELECT FROM repositories WHERE project_id = ${projectId} AND group_by_blame`);
  if (chosen.length === 0) return reports;
  const keyed = reports.map((grouped) => ({ grouped, key: keyOfTrace(grouped) }));
  const distinct = new Map(keyed.flatMap(({ key, grouped }) => (key ? [[key, grouped] as const] : [])));
  const traces = given([...distinct], {
    key: ['uuid', ([key]) => key],
    usual_hash: ['uuid', ([, { grouping }]) => grouping.hash],
    occurrence_id: ['uuid', ([, { report }]) => report.id],
  });
  const added = await query(sql`
    INSERT INTO blamed_traces (project_id, key, usual_hash, occurrence_id, requested_at)
    SELECT ${projectId}, *, clock_timestamp() FROM ${traces} ON CONFLICT DO NOTHING RETURNING key`);
  if (added.length > 0) await addJob(query, BLAME_TRACES, { projectId });

  const blamed = sql`
    SELECT key, grouping_hash, reason FROM blamed_traces t WHERE project_id = ${projectId} AND reason IS NOT NULL`;
  const rows = await query<Answer>(sql`
    SELECT replace(given.key::text, '-', '') AS key, best.key = given.key AS "isExact",
      replace(grouping_hash::text, '-', '') AS hash, reason
    FROM ${traces}, LATERAL (
      SELECT * FROM (
        (${blamed} AND t.key = given.key)
        UNION ALL (${blamed} AND t.usual_hash = given.usual_hash ORDER BY requested_at DESC LIMIT 1)
      ) AS found ORDER BY found.key = given.key DESC LIMIT 1
    ) AS best`);
  const answers = new Map(rows.map((answer) => [answer.key, answer]));
  return keyed.map(({ grouped, key }) => {
    if (!key) return grouped;
    const { hash, reason, isExact } = answers.get(key) ?? { ...grouped.grouping, isExact: false };
    const mapKeys = isExact ? grouped.mapKeys : [...grouped.mapKeys, key];
    return { ...grouped, mapKeys, grouping: { ...grouped.grouping, hash, reason } };
  });
}

/** Reports with the same key have the same blamed line. Null for one that keeps its grouping. */
function keyOfTrace({ report, grouping }: Grouped): string | null {
  const { revision, root } = report.fields;
  const lines = framesToBlame(report).map(({ file, module, line }) => [file, module, line]);
  if (typeof revision !== 'string' || lines.length === 0 || grouping.reason.by === 'fingerprint') return null;
  return hashText(JSON.stringify(['blame', grouping.hash, revision, root, lines]));
}
