export const MAX_URL_LENGTH = 2048;
export const MAX_CREDENTIAL_LENGTH = 16_384;

/** Between the starts of two fetches of one mirror by one process, and the same for a path, which has no host to spare. */
export const MIN_FETCH_INTERVAL_MS = 5000;
export const MIN_LOCAL_FETCH_INTERVAL_MS = 200;
/** A revision that a fetch did not bring causes no other for this long. */
export const UNKNOWN_REVISION_MS = 60_000;
/** Between the fetches that the timer starts, and the same for a host that did not answer. */
export const POLL_MINUTES = 5;
export const RETRY_MINUTES = 1;
export const FETCH_TIMEOUT_MS = 10 * 60_000;
/** A host that sends nothing for this long is given up. */
export const SILENCE_SECONDS = 30;
/** For each command that only reads the mirror. */
export const COMMAND_TIMEOUT_MS = 30_000;
export const MAX_OUTPUT_BYTES = 32 * 1024 * 1024;

/** Of the application's frames, innermost first. */
export const MAX_BLAMED_FRAMES = 10;
/** How many bugs are blamed when a repository is connected, or comes back. The latest come first. */
export const MAX_BLAMED_AT_ONCE = 500;
/** To each side of the blamed line. */
export const DIFF_CONTEXT_LINES = 12;

/** How many frames of one page get their source. */
export const MAX_SOURCE_FRAMES = 20;
/** To each side of a frame's line. */
export const SOURCE_CONTEXT_LINES = 3;
export const MAX_SOURCE_BYTES = 2 * 1024 * 1024;
/** A longer line of source, of a diff or of a commit's heading is cut. */
export const MAX_LINE_LENGTH = 300;
/** How long a page waits for source. */
export const SOURCE_TIMEOUT_MS = 5000;
