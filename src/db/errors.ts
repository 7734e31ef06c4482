// SQLSTATE classes: connection exception, insufficient resources, shutdown, I/O error; and a read-only standby.
const UNAVAILABLE_STATE = /^(08|53|57P0|58|25006)/;
const UNREACHABLE = /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)$/;
const PRISMA_UNREACHABLE = /^P(1001|1002|1008|1017|2024|2037)$/;
const ADAPTER_UNREACHABLE = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
// node-postgres gives these no code.
const LOST_CONNECTION =
  /^Connection terminated|timeout exceeded when trying to connect|is not queryable|^Query read timeout/;

/** What is read of the errors of Node.js, node-postgres, Prisma and its adapter. Not all of them are an `Error`. */
interface Failure {
  code?: string;
  kind?: string;
  severity?: string;
  message?: string;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Whether the database is away or full, as opposed to refusing one statement. */
export function isDatabaseUnavailable(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code = '', kind = '', severity, message = '', cause, meta }: Failure = error;
  return (
    [UNAVAILABLE_STATE, UNREACHABLE, PRISMA_UNREACHABLE].some((pattern) => pattern.test(code)) ||
    ADAPTER_UNREACHABLE.test(kind) ||
    LOST_CONNECTION.test(message) ||
    // PostgreSQL refused or ended the whole session, as for a database that is closed to connections.
    severity === 'FATAL' ||
    // Prisma gives most failures a general code, and keeps what PostgreSQL said in `meta`.
    isDatabaseUnavailable(meta?.driverAdapterError ?? cause)
  );
}

/** Whether Prisma or `query` refused a write because a unique value is taken. */
export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Error && 'code' in error && (error.code === 'P2002' || error.code === '23505');
}

// SQLSTATE: a deadlock or serialisation failure, a lock that timed out, a cancelled statement.
const RETRYABLE_STATE = /^(40|55P03|57014)/;

/** Whether the same work may succeed when it is tried again. */
export function isTransient(error: unknown): boolean {
  const retryable = error instanceof Error && 'code' in error && RETRYABLE_STATE.test(String(error.code));
  return retryable || isDatabaseUnavailable(error);
}

/** Whether `query` refused a row because the row that it refers to is gone. */
export function isForeignKeyViolation(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === '23503';
}
