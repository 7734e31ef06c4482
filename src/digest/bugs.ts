import sql, { join, raw } from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import type { Grouped, Numbered } from './filing';

/** What one batch does to one bug. */
interface Change {
  number: number;
  count: number;
  earliest: Grouped;
  latest: Grouped;
}

/** Gives each report its bug, opening those that are new, and its number within the bug. */
export async function countInBugs(query: Query, projectId: number, reports: Grouped[]): Promise<Numbered[]> {
  const { known, lastBugNumber } = await findBugs(query, projectId, reports);
  let nextNumber = lastBugNumber + 1;
  const changes = new Map<string, Change>();
  const numbered = reports.map((grouped): Numbered => {
    const key = `${grouped.environmentId}/${grouped.grouping.hash}`;
    const change = changes.get(key) ?? {
      ...(known.get(key) ?? { number: nextNumber++, count: 0 }),
      earliest: grouped,
      latest: grouped,
    };
    changes.set(key, change);
    if (grouped.report.occurredAt < change.earliest.report.occurredAt) change.earliest = grouped;
    if (grouped.report.occurredAt >= change.latest.report.occurredAt) change.latest = grouped;
    return { ...grouped, bugNumber: change.number, number: ++change.count };
  });
  await saveBugs(query, projectId, [...changes.values()]);
  if (nextNumber > lastBugNumber + 1) {
    await query(sql`UPDATE projects SET last_bug_number = ${nextNumber - 1} WHERE id = ${projectId}`);
  }
  return numbered;
}

async function findBugs(query: Query, projectId: number, reports: Grouped[]) {
  const keys = given(reports, {
    environment_id: ['int', ({ environmentId }) => environmentId],
    grouping_hash: ['uuid', ({ grouping }) => grouping.hash],
  });
  const bugs = await query<{ key: string; number: number; count: number }>(sql`
    SELECT environment_id || '/' || replace(grouping_hash::text, '-', '') AS key, number, occurrence_count AS count
    FROM bugs WHERE project_id = ${projectId} AND (environment_id, grouping_hash) IN (SELECT * FROM ${keys})`);
  const [project] = await query<{ last: number }>(
    sql`SELECT last_bug_number AS last FROM projects WHERE id = ${projectId}`,
  );
  return { known: new Map(bugs.map(({ key, ...bug }) => [key, bug])), lastBugNumber: project?.last ?? 0 };
}

// A report that arrives late must not replace what a later occurrence said.
const takeFromLatest = join(
  ['client', 'class_name', 'message', 'culprit_file', 'culprit_line', 'culprit_symbol'].map((column) =>
    raw(`${column} = CASE WHEN excluded.last_seen >= bugs.last_seen THEN excluded.${column} ELSE bugs.${column} END`),
  ),
);

async function saveBugs(query: Query, projectId: number, changes: Change[]): Promise<void> {
  const bugs = given(changes, {
    number: ['int', ({ number }) => number],
    occurrence_count: ['int', ({ count }) => count],
    environment_id: ['int', ({ latest }) => latest.environmentId],
    grouping_hash: ['uuid', ({ latest }) => latest.grouping.hash],
    grouping: ['jsonb', ({ latest }) => JSON.stringify(latest.grouping.reason)],
    client: ['text', ({ latest }) => latest.report.client],
    class_name: ['text', ({ latest }) => latest.report.className],
    message: ['text', ({ latest }) => latest.report.message],
    culprit_file: ['text', ({ latest }) => latest.grouping.culprit?.file],
    culprit_line: ['bigint', ({ latest }) => latest.grouping.culprit?.line],
    culprit_symbol: ['text', ({ latest }) => latest.grouping.culprit?.symbol ?? latest.grouping.culprit?.address],
    first_seen: ['timestamptz', ({ earliest }) => earliest.report.occurredAt],
    last_seen: ['timestamptz', ({ latest }) => latest.report.occurredAt],
  });
  await query(sql`
    INSERT INTO bugs (
      project_id, number, occurrence_count, environment_id, grouping_hash, "grouping", client, class_name, message,
      culprit_file, culprit_line, culprit_symbol, first_seen, last_seen
    )
    SELECT ${projectId}, * FROM ${bugs}
    ON CONFLICT (project_id, number) DO UPDATE SET
      occurrence_count = excluded.occurrence_count,
      first_seen = least(bugs.first_seen, excluded.first_seen),
      last_seen = greatest(bugs.last_seen, excluded.last_seen),
      ${takeFromLatest}`);
}
