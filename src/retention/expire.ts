import sql, { type Sql } from 'sql-template-tag';
import { extendSheet } from '@/src/aggregation/tallies/extend';
import { WHOLE_PROJECT } from '@/src/aggregation/tallies/sheet';
import { query as queryPool, type Query } from '@/src/db/query';
import { addCounts } from '@/src/intake/counts';
import { inTurnWithDigest } from '@/src/regrouping/lock';
import { dropUnusedTraces, measureBlock, occurrencesIn, type Usage } from './blocks';

/** What is to go, oldest first: all that arrived `before`, or else this many `bytes`. Rows take their details along. */
export type Order = { part: keyof Usage } & ({ before: Date } | { bytes: number });

interface Chosen {
  id: string;
  rowBytes: number;
  payloadBytes: number;
}

/** Carries out an order on the oldest block that it concerns. Gives what that freed, or null if there is no such block. */
export async function expireSome(projectId: number, order: Order): Promise<Usage | null> {
  const oldest = order.part === 'rows' ? sql`oldest_row` : sql`oldest_payload`;
  const [block] = await queryPool<{ start: number }>(sql`
    SELECT start FROM storage_blocks
    WHERE project_id = ${projectId} AND ${'before' in order ? sql`${oldest} < ${order.before}` : sql`${oldest} IS NOT NULL`}
    ORDER BY start LIMIT 1`);
  if (!block) return null;
  const occurrences = occurrencesIn(projectId, block.start);
  if (order.part === 'rows') await tallyFirst(projectId, occurrences);
  return inTurnWithDigest(projectId, async (query) => {
    const freed = await remove(query, projectId, order.part, await choose(query, occurrences, order));
    await measureBlock(query, projectId, block.start);
    return freed;
  });
}

/** Tallies outlive the rows, so they must have reached them. */
async function tallyFirst(projectId: number, occurrences: Sql): Promise<void> {
  for (;;) {
    const behind = await queryPool<{ bugNumber: number }>(sql`
      SELECT DISTINCT s.bug_number AS "bugNumber" FROM ${occurrences} JOIN tally_sheets s ON s.project_id = ${projectId} AND (
        s.bug_number = ${WHOLE_PROJECT} AND s.through < serial OR s.bug_number = measured.bug_number AND s.through < number)`);
    if (behind.length === 0) return;
    for (const { bugNumber } of behind) await extendSheet({ projectId, bugNumber: bugNumber || undefined });
  }
}

function choose(query: Query, occurrences: Sql, order: Order): Promise<Chosen[]> {
  const size = order.part === 'rows' ? sql`(row_bytes + payload_bytes)` : sql`payload_bytes`;
  return query(sql`
    SELECT id, row_bytes AS "rowBytes", payload_bytes AS "payloadBytes" FROM (
      SELECT *, sum(${size}) OVER (ORDER BY serial) - ${size} AS bytes_before FROM ${occurrences} WHERE may_expire AND ${size} > 0
    ) AS candidates
    WHERE ${'before' in order ? sql`received_at < ${order.before}` : sql`bytes_before < ${order.bytes}`}`);
}

async function remove(query: Query, projectId: number, part: keyof Usage, chosen: Chosen[]): Promise<Usage> {
  const ids = chosen.map(({ id }) => id);
  const sum = (size: 'rowBytes' | 'payloadBytes'): number => chosen.reduce((total, each) => total + each[size], 0);
  const details = sum('payloadBytes') + (await dropDetails(query, projectId, ids));
  if (part === 'details') return { rows: 0, details };
  await query(sql`DELETE FROM occurrences WHERE project_id = ${projectId} AND id = ANY (${ids}::uuid[])`);
  await addCounts(query, [{ projectId, reason: 'expired', count: ids.length }]);
  return { rows: sum('rowBytes'), details };
}

/** Deletes payloads, and the traces that only they had. Gives the size of those traces. */
export async function dropDetails(query: Query, projectId: number, ids: string[]): Promise<number> {
  const dropped = await query<{ hash: string }>(sql`
    DELETE FROM payloads WHERE project_id = ${projectId} AND occurrence_id = ANY (${ids}::uuid[]) RETURNING trace_hash AS hash`);
  return dropUnusedTraces(query, projectId, [...new Set(dropped.map(({ hash }) => hash))]);
}
