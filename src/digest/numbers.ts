import sql, { raw } from 'sql-template-tag';
import type { Query } from '@/src/db/query';

/** Takes the next numbers from one of a project's counters, and gives the first. Unlike a sequence, it leaves no gaps. */
export async function takeNumbers(
  query: Query,
  projectId: number,
  counter: 'last_bug_number' | 'last_serial',
  count: number,
): Promise<number> {
  const [taken] = await query<{ first: number }>(sql`
    UPDATE projects SET ${raw(counter)} = ${raw(counter)} + ${count} WHERE id = ${projectId}
    RETURNING ${raw(counter)} - ${count} + 1 AS first`);
  return taken?.first ?? 1;
}
