import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import { countInBugs } from '@/src/digest/bugs';
import { countHours, countUsers } from '@/src/digest/counters';
import type { Grouped } from '@/src/digest/filing';
import { moveBlame } from '@/src/repository/blame/request';
import { handOver, retireEmptyBugs } from './hand-over';

/** Moves occurrences from where they are to the bugs of their new grouping, with every counter exact. */
export async function moveOccurrences(
  query: Query,
  projectId: number,
  leaving: (Grouped & { bugNumber: number; number: number })[],
): Promise<void> {
  if (leaving.length === 0) return;
  const arriving = await countInBugs(
    query,
    projectId,
    leaving.map((each) => ({ ...each, from: each })),
  );
  const moves = given(arriving, {
    id: ['uuid', ({ report }) => report.id],
    from_bug: ['int', ({ from }) => from.bugNumber],
    from_number: ['int', ({ from }) => from.number],
    to_bug: ['int', ({ bugNumber }) => bugNumber],
    to_number: ['int', ({ number }) => number],
  });
  await query(sql`
    UPDATE occurrences o SET bug_number = to_bug, number = to_number FROM ${moves}
    WHERE (o.project_id, o.id) = (${projectId}, given.id)`);
  await query(sql`
    INSERT INTO former_places (project_id, bug_number, number, occurrence_id)
    SELECT ${projectId}, from_bug, from_number, id FROM ${moves}`);
  for (const count of [countHours, countUsers]) {
    await count(query, projectId, arriving);
    await count(query, projectId, leaving, -1);
  }

  await moveBlame(query, projectId, arriving);

  const flows = sql`(SELECT from_bug, to_bug, count(*) FROM ${moves} GROUP BY 1, 2) AS flows`;
  await query(sql`
    UPDATE bugs SET occurrence_count = occurrence_count - lost.count
    FROM (SELECT from_bug, sum(count) AS count FROM ${flows} GROUP BY 1) AS lost
    WHERE (project_id, number) = (${projectId}, from_bug)`);
  await handOver(query, projectId, flows);
  await retireEmptyBugs(query, projectId, flows);
}
