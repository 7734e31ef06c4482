/** Longer text is for reading, not for narrowing by. */
export const MAX_LINK_LENGTH = 200;
