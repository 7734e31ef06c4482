import sql, { type Sql } from 'sql-template-tag';
import { forgetTallies } from '@/src/aggregation/tallies/forget';
import type { Query } from '@/src/db/query';
import type { Counted } from '@/src/digest/filing';
import { IS_LIVE_BUG } from '@/src/search/field-sql';
import { describeAnew } from './describe';
import { lendExpiredCounts } from './expired';
import { retireEmptyBugs } from './hand-over';
import { relocate, type Move } from './move';

export const STEP_OCCURRENCES = 2000;

/** A bug that has been merged or unmerged, and the bug in which its occurrences now belong. */
interface Unsettled {
  home: number;
  destination: number;
}

/** Moves some occurrences to where merges say that they belong. Gives whether there may be more. */
export async function settleStep(query: Query, projectId: number): Promise<boolean> {
  const unsettled = await query<Unsettled>(sql`
    SELECT number AS home, coalesce(merged_into, number) AS destination FROM bugs
    WHERE project_id = ${projectId} AND moving ORDER BY number`);
  let room = STEP_OCCURRENCES;
  for (const bug of unsettled) {
    room -= await moveSome(query, projectId, bug, room);
    if (room === 0) return true;
  }
  // All end together, since one bug may hold the occurrences of another until that has had its turn.
  await lendExpiredCounts(query, projectId);
  await query(sql`UPDATE bugs SET moving = false WHERE project_id = ${projectId} AND moving`);
  await retireEmptyBugs(query, projectId, whereEmptyBugsWent(projectId));
  return false;
}

/**
 * Undoing a merge leaves a bug empty if a late map has taken its own occurrences away meanwhile.
 * Its first occurrence, which no merge can have brought, shows where to.
 */
function whereEmptyBugsWent(projectId: number): Sql {
  return sql`(
    SELECT emptied.number AS from_bug, went.number AS to_bug, 1 AS count FROM bugs emptied, LATERAL (
      SELECT b.number FROM former_places place
      JOIN occurrences o ON (o.project_id, o.id) = (place.project_id, place.occurrence_id)
      JOIN bugs b ON (b.project_id, b.number) = (o.project_id, o.bug_number)
      WHERE (place.project_id, place.bug_number, place.number) = (emptied.project_id, emptied.number, 1) AND ${IS_LIVE_BUG}
    ) AS went
    WHERE emptied.project_id = ${projectId} AND emptied.occurrence_count = 0
      AND emptied.merged_into IS NULL AND emptied.deleted_at IS NULL
  ) AS flows`;
}

async function moveSome(query: Query, projectId: number, bug: Unsettled, limit: number): Promise<number> {
  const { home, destination } = bug;
  const misplaced = await readMisplaced(query, projectId, bug, limit);
  if (misplaced.length === 0) return 0;
  const [room] = await query<{ first: number }>(sql`
    UPDATE bugs SET occurrence_count = occurrence_count + ${misplaced.length}, last_number = last_number + ${misplaced.length}
    WHERE (project_id, number) = (${projectId}, ${destination}) RETURNING last_number - ${misplaced.length} + 1 AS first`);
  const moves = misplaced.map(({ id, occurredAt, fields, ...from }, index): Move => {
    const place = { bugNumber: destination, number: (room?.first ?? 1) + index };
    const report = { id, occurredAt: occurredAt.toISOString(), fields };
    return { ...place, report, from, mergedFrom: home === destination ? null : home };
  });
  await relocate(query, projectId, moves);
  const left = misplaced.map(({ bugNumber }) => bugNumber);
  await describeAnew(query, projectId, [destination, ...left]);
  await forgetTallies(query, projectId, left);
  return misplaced.length;
}

type Misplaced = Move['from'] & Pick<Counted['report'], 'id' | 'fields'> & { occurredAt: Date };

function readMisplaced(
  query: Query,
  projectId: number,
  { home, destination }: Unsettled,
  limit: number,
): Promise<Misplaced[]> {
  const select = sql`
    SELECT id, bug_number AS "bugNumber", number, occurred_at AS "occurredAt",
      jsonb_strip_nulls(jsonb_build_object('user_id', fields -> 'user_id', 'revision', fields -> 'revision')) AS fields
    FROM occurrences WHERE project_id = ${projectId}`;
  // As two ranges, "not in the destination" lets the index skip what has arrived.
  return query(sql`
    (${select} AND bug_number = ${home} AND bug_number <> ${destination} AND merged_from IS NULL ORDER BY number LIMIT ${limit})
    UNION ALL (${select} AND merged_from = ${home} AND bug_number < ${destination} LIMIT ${limit})
    UNION ALL (${select} AND merged_from = ${home} AND bug_number > ${destination} LIMIT ${limit})
    ORDER BY "occurredAt", number LIMIT ${limit}`);
}
