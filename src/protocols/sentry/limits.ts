// docs/sentry.md lists these.

/** As sent and after inflating. It leaves room for attachments beside an event of the greatest size. */
export const MAX_ENVELOPE_BYTES = 32 * 1024 * 1024;
export const MAX_HEADER_LINE_BYTES = 16 * 1024;
export const MAX_ENVELOPE_ITEMS = 1000;
/** The protocol allows one, and SDKs keep to that. */
export const MAX_ENVELOPE_EVENTS = 10;
/** What variables may add to a message or to one part of a fingerprint, and the length of a query made from a map. */
export const MAX_FILLED_LENGTH = 16_384;

/** Of an artifact bundle's source maps, unpacked. */
export const MAX_UNPACKED_BYTES = 500 * 1024 * 1024;
