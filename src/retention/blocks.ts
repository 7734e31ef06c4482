// A project's occurrences are measured, and expire, in blocks of serials.
import sql, { type Sql } from 'sql-template-tag';
import { query as queryPool, type Query } from '@/src/db/query';

export const BLOCK_SERIALS = 1000;

/** What PostgreSQL adds to the variable parts of a row: its header, fixed columns and index entries. */
const ROW_OVERHEAD = 400;
const PAYLOAD_OVERHEAD = 150;

/** A table of a block's occurrences, each with its sizes and whether it `may_expire`. A bug's first and latest may not. */
export function occurrencesIn(projectId: number, start: number): Sql {
  const ofBug = sql`SELECT id FROM occurrences WHERE (project_id, bug_number) = (${projectId}, present.bug_number)`;
  return sql`(
    WITH block AS (
      SELECT id, serial, bug_number, number, received_at,
        pg_column_size(fields) + pg_column_size(message) + pg_column_size(class_name) + ${ROW_OVERHEAD} AS row_bytes,
        coalesce((
          SELECT length(data) + ${PAYLOAD_OVERHEAD} FROM payloads WHERE (project_id, occurrence_id) = (o.project_id, o.id)
        ), 0) AS payload_bytes
      FROM occurrences o WHERE project_id = ${projectId} AND serial >= ${start} AND serial < ${start + BLOCK_SERIALS}
    ), ends AS MATERIALIZED (
      SELECT bug_number,
        (${ofBug} ORDER BY occurred_at, number LIMIT 1) AS first,
        (${ofBug} ORDER BY occurred_at DESC, number DESC LIMIT 1) AS latest
      FROM (SELECT DISTINCT bug_number FROM block) AS present
    )
    SELECT block.*, id NOT IN (first, latest) AS may_expire FROM block JOIN ends USING (bug_number)
  ) AS measured`;
}

/** Those that are new or have grown. Each is also due daily, since a bug's latest occurrence does not stay its latest. */
export async function blocksToMeasure(projectId: number): Promise<number[]> {
  const due = await queryPool<{ start: number }>(sql`
    SELECT wanted AS start FROM projects CROSS JOIN generate_series(1, last_serial, ${BLOCK_SERIALS}) AS wanted
    LEFT JOIN storage_blocks b ON (b.project_id, b.start) = (${projectId}, wanted)
    WHERE id = ${projectId} AND (
      coalesce(through, 0) < least(last_serial, wanted + ${BLOCK_SERIALS - 1}) OR ${IS_STALE})`);
  return due.map(({ start }) => start);
}

export const IS_STALE = sql`(row_bytes > 0 AND measured_at < now() - interval '1 day')`;

export async function measureBlock(query: Query, projectId: number, start: number): Promise<void> {
  await query(sql`
    INSERT INTO storage_blocks (project_id, start, through, row_bytes, payload_bytes, oldest_row, oldest_payload, measured_at)
    SELECT id, ${start}, least(last_serial, ${start + BLOCK_SERIALS - 1}), sums.*, now() FROM projects, (
      SELECT coalesce(sum(row_bytes), 0), coalesce(sum(payload_bytes), 0),
        min(received_at) FILTER (WHERE may_expire), min(received_at) FILTER (WHERE may_expire AND payload_bytes > 0)
      FROM ${occurrencesIn(projectId, start)}
    ) AS sums WHERE id = ${projectId}
    ON CONFLICT (project_id, start) DO UPDATE SET (through, row_bytes, payload_bytes, oldest_row, oldest_payload, measured_at) = (
      excluded.through, excluded.row_bytes, excluded.payload_bytes, excluded.oldest_row, excluded.oldest_payload, excluded.measured_at)`);
}

/** Belongs in every other transaction that deletes occurrences. */
export async function forgetSizes(query: Query, projectId: number): Promise<void> {
  await query(sql`DELETE FROM storage_blocks WHERE project_id = ${projectId}`);
}

/** In bytes. Details are payloads and traces. */
export interface Usage {
  rows: number;
  details: number;
}

/** Selects a `Usage` for each row of `projects`. */
const USAGE = sql`
  (SELECT coalesce(sum(row_bytes), 0)::bigint FROM storage_blocks WHERE project_id = projects.id) AS rows,
  (SELECT coalesce(sum(payload_bytes), 0)::bigint FROM storage_blocks WHERE project_id = projects.id)
    + (SELECT coalesce(sum(length(data) + ${PAYLOAD_OVERHEAD}), 0) FROM traces WHERE project_id = projects.id) AS details`;

export async function usageOf(projectId: number): Promise<Usage> {
  const [usage] = await queryPool<Usage>(sql`SELECT ${USAGE} FROM projects WHERE id = ${projectId}`);
  return usage ?? { rows: 0, details: 0 };
}

/** The bytes of every project, by its id. It reads the length of each trace. */
export async function sizesOfProjects(): Promise<Map<number, number>> {
  const projects = await queryPool<Usage & { id: number }>(sql`SELECT id, ${USAGE} FROM projects`);
  return new Map(projects.map(({ id, rows, details }) => [id, rows + details]));
}

/** Deletes the traces that no payload refers to: among these, or all. Gives their size. Digest must be paused. */
export async function dropUnusedTraces(query: Query, projectId: number, hashes?: string[]): Promise<number> {
  const dropped = await query<{ bytes: number }>(sql`
    DELETE FROM traces t WHERE project_id = ${projectId} AND ${hashes ? sql`hash = ANY (${hashes}::uuid[])` : sql`true`}
      AND NOT EXISTS (SELECT FROM payloads WHERE (project_id, trace_hash) = (t.project_id, t.hash))
    RETURNING length(data) + ${PAYLOAD_OVERHEAD} AS bytes`);
  return dropped.reduce((sum, { bytes }) => sum + bytes, 0);
}
