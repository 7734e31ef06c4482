import sql from 'sql-template-tag';
import type { Query } from '@/src/db/query';
import { addCounts } from '@/src/intake/counts';
import type { Report } from '@/src/report/report';

/** Leaves out each report whose id has been filed before, or comes earlier in the batch. Senders retry. */
export async function withoutRepeats<Each extends { report: Report }>(
  query: Query,
  projectId: number,
  arrivals: Each[],
): Promise<Each[]> {
  const filed = await query<{ id: string }>(sql`
    SELECT replace(id::text, '-', '') AS id FROM occurrences
    WHERE project_id = ${projectId} AND id = ANY (${arrivals.map(({ report }) => report.id)}::uuid[])`);
  const seen = new Set(filed.map(({ id }) => id));
  const fresh: Each[] = [];
  for (const arrival of arrivals) {
    if (!seen.has(arrival.report.id)) fresh.push(arrival);
    seen.add(arrival.report.id);
  }
  await addCounts(query, [{ projectId, reason: 'repeat', count: arrivals.length - fresh.length }]);
  return fresh;
}
