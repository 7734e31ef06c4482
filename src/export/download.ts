import sql, { join, raw, type Sql } from 'sql-template-tag';
import { inOrder, type Listing } from '@/src/db/keyset';
import { streamRows } from './cursor';
import { FORMATS, type Cell, type ExportFormat } from './formats';

export interface Table {
  /** The file's name, without its ending. Plain ASCII. */
  name: string;
  /** Each column's value, by its heading. */
  columns: Map<string, Sql>;
  rows: Omit<Listing, 'columns'>;
}

/** Answers with a table as a file. A failure part-way breaks the connection, so that the file cannot pass for whole. */
export async function download(
  { name, columns, rows }: Table,
  format: ExportFormat,
  abandoned: AbortSignal,
): Promise<Response> {
  const { contentType, opening, line } = FORMATS[format];
  const headings = [...columns.keys()];
  // A heading may be a client's text, so it stays out of the statement.
  const values = [...columns.values()].map((value, index) => sql`${value} AS ${raw(`c${index}`)}`);
  const batches = await streamRows<Record<string, Cell>>(
    sql`SELECT ${join(values)} FROM ${rows.from} WHERE ${rows.where} ${inOrder(rows.keys, rows.descending)}`,
    abandoned,
  );
  const encoder = new TransformStream<Record<string, Cell>[], Uint8Array>({
    start: (output) => output.enqueue(Buffer.from(opening(headings))),
    transform: (batch, output) =>
      output.enqueue(Buffer.from(batch.map((row) => line(Object.values(row), headings)).join(''))),
  });
  return new Response(batches.pipeThrough(encoder), {
    headers: {
      'content-type': contentType,
      'content-disposition': `attachment; filename="${name}.${format}"`,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    },
  });
}
