/** Of one upload, on the wire and after inflating all that it packs. */
export const MAX_MAP_BYTES = 100 * 1024 * 1024;

/** In one YAML document. A real one has at most one for each row, argument or member. */
export const MAX_YAML_ALIASES = 2_000_000;
/** In a packed table or namespace. YAML may nest by indentation as deep as it likes. */
export const MAX_BRACKET_DEPTH = 200;
/** A binary has a table for each architecture. */
export const MAX_TABLES_PER_UPLOAD = 32;
/** How many inlined calls one frame may turn out to hold. */
export const MAX_INLINE_DEPTH = 32;
/** Listed for a Java method whose obfuscated name fits several. */
export const MAX_CANDIDATES = 20;
