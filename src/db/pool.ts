import pg from 'pg';
import { log } from '@/src/config/log';
import { processWide } from '@/src/config/process-wide';
import { settings } from '@/src/config/settings';
import { connectionOptions } from './connect';

const MAX_CONNECTIONS = 10;
/** A new connection costs a process and a password check. With the default of 10 s, most pages would pay for several. */
const KEEP_IDLE_MS = 120_000;

export function createPool(max: number): pg.Pool {
  const created = new pg.Pool({ ...connectionOptions(settings().databaseUrl), max, idleTimeoutMillis: KEEP_IDLE_MS });
  // A lost connection is also an event, which ends the process unless something listens.
  created.on('connect', (client) => client.on('error', () => undefined));
  created.on('error', (error) => {
    log.warn(`An idle database connection was lost: ${error.message}`);
  });
  return created;
}

/** The connections that Prisma and `query` share. */
export const pool = processWide('pool', () => createPool(MAX_CONNECTIONS));
