import pg from 'pg';
import type { Sql } from 'sql-template-tag';
import { parseJson } from '@/src/report/json';
import { pool } from './pool';

/** Runs a parameterised statement and gives its rows. For batch writes and aggregates; the rest goes through Prisma. */
export type Query = <Row extends object>(statement: Sql) => Promise<Row[]>;

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.JSONB, (text: string) => parseJson(text));
// Counts and serial ids stay far below 2^53.
types.setTypeParser(pg.types.builtins.INT8, Number);

/** With `timeoutMs`, stops waiting for a statement after that long. The statement itself may still complete. */
export function queryOn(connection: pg.Pool | pg.ClientBase, timeoutMs?: number): Query {
  const options = { types, query_timeout: timeoutMs };
  return async <Row extends object>({ text, values }: Sql) =>
    (await connection.query<Row>({ text, values, ...options })).rows;
}

export const query: Query = (statement) => queryOn(pool())(statement);

type Work<Result> = (query: Query) => Promise<Result>;

export function inTransaction<Result>(work: Work<Result>): Promise<Result> {
  return transact('BEGIN', work);
}

/** For reads that must agree with each other while digest goes on writing. */
export function inSnapshot<Result>(work: Work<Result>): Promise<Result> {
  return transact('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY', work);
}

async function transact<Result>(begin: string, work: Work<Result>): Promise<Result> {
  const connection = await pool().connect();
  let broken = false;
  try {
    await connection.query(begin);
    const result = await work(queryOn(connection));
    await connection.query('COMMIT');
    return result;
  } catch (error) {
    await connection.query('ROLLBACK').catch(() => (broken = true));
    throw error;
  } finally {
    connection.release(broken);
  }
}
