import sql from 'sql-template-tag';
import type { BlamedTrace } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { inTransaction } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { GROUPING_VERSION, groupReport, type GroupingReason } from '@/src/grouping/grouping';
import { addJob } from '@/src/jobs/job';
import { announceMaps } from '@/src/maps/late';
import { hashText } from '@/src/report/hash';
import { blameOccurrence } from '../blame/job';
import { MAX_BLAMED_AT_ONCE } from '../limits';
import type { Mirror } from '../mirror';
import { answering } from '../queue';
import { BLAME_TRACES } from './apply';

/** Finds the blamed line of each trace that waits for one, and has its occurrences filed anew. */
export const blameTracesJob = answering(BLAME_TRACES, { next: oldestPending, answer: blameTrace });

function oldestPending(projectId: number): Promise<BlamedTrace | null> {
  return prisma().blamedTrace.findFirst({ where: { projectId, pending: true }, orderBy: { requestedAt: 'asc' } });
}

async function blameTrace(mirror: Mirror, trace: BlamedTrace): Promise<void> {
  const { finding } = await blameOccurrence(mirror, trace);
  if (!finding) {
    const { projectId, key } = trace;
    await prisma().blamedTrace.updateMany({ where: { projectId, key }, data: { pending: false } });
    return;
  }
  const { commit, path, line } = finding.origin;
  const { className } = groupReport(finding.report).reason;
  await saveLine(trace, { version: GROUPING_VERSION, className, by: 'blamedLine', commit, file: path, line });
}

/** Gives the traces that got no line another try. */
export async function reopenTraces(projectId: number): Promise<void> {
  await inTransaction(async (query) => {
    await pauseFiling(query, projectId);
    await query(sql`
      UPDATE blamed_traces SET pending = true WHERE project_id = ${projectId} AND key IN (
        SELECT key FROM blamed_traces WHERE project_id = ${projectId} AND reason IS NULL
        ORDER BY requested_at DESC LIMIT ${MAX_BLAMED_AT_ONCE})`);
    await addJob(query, BLAME_TRACES, { projectId });
  });
}

function saveLine(
  { projectId, key, usualHash }: BlamedTrace,
  reason: Extract<GroupingReason, { by: 'blamedLine' }>,
): Promise<void> {
  // The line counts as it was in the commit that wrote it, so later edits above it and renames change nothing.
  const lineHash = hashText(JSON.stringify([reason.className, reason.commit, reason.file, reason.line]));
  const known = sql`SELECT grouping_hash FROM blamed_traces WHERE project_id = ${projectId}`;
  return inTransaction(async (query) => {
    await pauseFiling(query, projectId);
    // The first line found takes over the bug of the usual rules, so that in most cases nothing has to move.
    await query(sql`
      WITH saved AS (
        UPDATE blamed_traces SET pending = false, line_hash = ${lineHash}, reason = ${JSON.stringify(reason)},
          grouping_hash = coalesce(
            (${known} AND line_hash = ${lineHash} LIMIT 1),
            CASE WHEN EXISTS (${known} AND grouping_hash = ${usualHash}) THEN ${lineHash}::uuid ELSE usual_hash END)
        WHERE (project_id, key) = (${projectId}, ${key}) RETURNING grouping_hash, reason
      )
      UPDATE bugs SET "grouping" = reason FROM saved
      WHERE project_id = ${projectId} AND bugs.grouping_hash = saved.grouping_hash
        AND environment_id IN (SELECT id FROM environments WHERE project_id = ${projectId})`);
    await announceMaps(query, projectId, [key], 0);
  });
}
