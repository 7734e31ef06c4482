/** A fault in how Marrow is set up. The message is one line that names the cause, and is shown without a stack. */
export class StartError extends Error {}

/** The `code` of a system or PostgreSQL error. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

export function errorMessage(error: unknown): string {
  // Node.js gives one of these, with no message, when every address of a host refuses.
  if (error instanceof AggregateError) return errorMessage(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
