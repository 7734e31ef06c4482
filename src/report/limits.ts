// docs/intake.md lists these. Lengths of text count UTF-16 code units, as JavaScript does.

/** Holds both as sent and after inflating. */
export const MAX_REPORT_BYTES = 5 * 1024 * 1024;
export const MAX_REPORT_DEPTH = 100;

export const MAX_MESSAGE_LENGTH = 16_384;
export const MAX_CLASS_NAME_LENGTH = 512;
export const MAX_CLIENT_LENGTH = 64;
export const MAX_ENVIRONMENT_LENGTH = 100;
/** For a frame's file, symbol and module, and the names of threads and registers. */
export const MAX_TRACE_TEXT_LENGTH = 2048;
export const MAX_USER_AGENT_LENGTH = 1024;

export const MAX_FINGERPRINT_PARTS = 100;

export const MAX_WARNINGS = 50;
/** A warning may quote a key of the sender's. */
export const MAX_WARNING_TEXT_LENGTH = 100;

/** A time further from its arrival than these comes from a clock that is wrong. */
export const MAX_MINUTES_AHEAD = 10;
export const MAX_YEARS_BEHIND = 10;
