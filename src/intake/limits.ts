/** How long a key and its project's masking rules and fields are remembered, so how long a change to them takes to apply. */
export const KEY_CACHE_MS = 1000;
export const MAX_CACHED_KEYS = 10_000;

/** What one INSERT into the inbox may carry. A larger report goes alone. More would leave web idle while it waits. */
export const MAX_INSERT_REPORTS = 500;
export const MAX_INSERT_BYTES = 1024 * 1024;

/** A database that takes longer over one statement counts as away. Clients give up after 15 seconds. */
export const STATEMENT_TIMEOUT_MS = 10_000;

/** Toward the limit of a backlog, a report counts once for each of these that it begins. So the limit bounds bytes too. */
export const BACKLOG_UNIT_BYTES = 32 * 1024;
export const RETRY_BACKLOG_SECONDS = 5;
