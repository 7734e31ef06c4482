import pg from 'pg';
import sql, { type Sql } from 'sql-template-tag';
import { inSnapshot } from './query';

const WALK_MS = 150;
const QUERY_CANCELED = '57014';

/**
 * Runs a statement that wants the first few matches, in order, of a condition that no index knows.
 * PostgreSQL walks the index of that order, which is instant when matches are common. When they are rare it
 * is far slower than reading the table in parallel, and only trying tells which it is.
 */
export async function sift<Row extends object>(statement: Sql): Promise<Row[]> {
  const runWith = (setting: string, value: string): Promise<Row[]> =>
    inSnapshot(async (query) => {
      await query(sql`SELECT set_config(${setting}, ${value}, true)`);
      return query<Row>(statement);
    });
  try {
    return await runWith('statement_timeout', String(WALK_MS));
  } catch (error) {
    if (!(error instanceof pg.DatabaseError && error.code === QUERY_CANCELED)) throw error;
    return runWith('enable_indexscan', 'off');
  }
}
