/** Of one upload, on the wire and after inflating all that it packs. */
export const MAX_MAP_BYTES = 100 * 1024 * 1024;
