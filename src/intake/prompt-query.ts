import { pool } from '@/src/db/pool';
import { queryOn, type Query } from '@/src/db/query';
import { STATEMENT_TIMEOUT_MS } from './limits';

/** Like `query`, but a database that hangs gives an error while the sender still waits for the reply. */
export const promptQuery: Query = (statement) => queryOn(pool(), STATEMENT_TIMEOUT_MS)(statement);
