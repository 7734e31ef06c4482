import type pg from 'pg';
import sql, { raw, type Sql } from 'sql-template-tag';
import { processWide } from '@/src/config/process-wide';
import { createPool } from '@/src/db/pool';
import { query, queryOn } from '@/src/db/query';
import { Refusal } from '@/src/http/refusal';

/** In one web process. */
export const MAX_EXPORTS_AT_ONCE = 4;
const RETRY_SECONDS = 10;
const ROWS_AT_A_TIME = 500;
// While an export runs, PostgreSQL must keep every row that it could see, and so cannot vacuum the inbox.
const MAX_STALL_SECONDS = 60;
const MAX_MINUTES = 30;

/** Apart from the shared pool, so that slow readers hold up neither intake nor pages. */
const exportPool = processWide('export-pool', () => createPool(MAX_EXPORTS_AT_ONCE));

/**
 * Runs a statement once and gives its rows in batches, each fetched when the last has been taken.
 * The stream closes only after the last row. Whatever else ends it, `abandoned` included, is an error.
 */
export async function streamRows<Row extends object>(
  statement: Sql,
  abandoned: AbortSignal,
): Promise<ReadableStream<Row[]>> {
  const cursor = await Cursor.open(statement);
  let deadline: NodeJS.Timeout;
  const close = (): Promise<void> => {
    clearTimeout(deadline);
    return cursor.close();
  };
  return new ReadableStream<Row[]>({
    start(controller) {
      const fail = (error: unknown): void => {
        controller.error(error);
        void close();
      };
      deadline = setTimeout(fail, MAX_MINUTES * 60_000, new Error(`An export may take ${MAX_MINUTES} minutes.`));
      cursor.onLost(fail);
      if (abandoned.aborted) fail(abandoned.reason);
      abandoned.addEventListener('abort', () => fail(abandoned.reason));
    },
    async pull(controller) {
      const rows = await cursor.fetch<Row>().catch(async (error: unknown) => {
        await close();
        throw error;
      });
      if (rows.length > 0) {
        controller.enqueue(rows);
      } else {
        await close();
        controller.close();
      }
    },
    cancel: close,
  });
}

class Cursor {
  private backend = 0;
  private fetching = false;
  private closing?: Promise<void>;

  private constructor(private readonly connection: pg.PoolClient) {}

  static async open(statement: Sql): Promise<Cursor> {
    if (exportPool().totalCount >= MAX_EXPORTS_AT_ONCE) throw tooManyExports();
    const cursor = new Cursor(await exportPool().connect());
    try {
      await cursor.declare(statement);
      return cursor;
    } catch (error) {
      await cursor.close();
      throw error;
    }
  }

  onLost(listener: (error: Error) => void): void {
    this.connection.on('error', listener);
  }

  fetch<Row extends object>(): Promise<Row[]> {
    this.fetching = true;
    return queryOn(this.connection)<Row>(raw(`FETCH ${ROWS_AT_A_TIME} FROM export`)).finally(() => {
      this.fetching = false;
    });
  }

  close(): Promise<void> {
    return (this.closing ??= this.disconnect());
  }

  private async declare(statement: Sql): Promise<void> {
    const run = queryOn(this.connection);
    await run(sql`BEGIN READ ONLY`);
    const [session] = await run<{ pid: number }>(sql`
      SELECT pg_backend_pid() AS pid, set_config('idle_in_transaction_session_timeout', ${`${MAX_STALL_SECONDS}s`}, true)`);
    this.backend = session?.pid ?? 0;
    await run(sql`DECLARE export NO SCROLL CURSOR FOR ${statement}`);
  }

  private async disconnect(): Promise<void> {
    // PostgreSQL would finish a long sort before it noticed that nobody is listening.
    if (this.fetching) await query(sql`SELECT pg_cancel_backend(${this.backend})`).catch(() => undefined);
    this.connection.release(true);
  }
}

function tooManyExports(): Refusal {
  const message = `${MAX_EXPORTS_AT_ONCE} exports are running already. Try again when one has finished.`;
  return new Refusal(429, 'too_many_exports', message, { headers: { 'retry-after': String(RETRY_SECONDS) } });
}
