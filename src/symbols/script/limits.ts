// docs/source-maps.md lists these. Lengths of text count UTF-16 code units, as JavaScript does.

/** Mappings and generated lines together. A bundler's map of 20 MB has about a million. */
export const MAX_MAPPINGS = 8_000_000;
export const MAX_SECTION_DEPTH = 8;
export const MAX_STAGE_LENGTH = 24;
/** Of a script's name, in UTF-8. */
export const MAX_FILE_BYTES = 1024;

/** A longer source is generated, and its syntax tree would fill the memory. */
export const MAX_PARSED_SOURCE_LENGTH = 2_000_000;
/** Of all the sources of one map. */
export const MAX_PARSED_LENGTH = 30_000_000;
/** For one map. The parser backtracks, and a few hundred characters of nested generics can keep it busy for days. */
export const MAX_PARSE_MS = 30_000;
export const MAX_FUNCTION_NAME_LENGTH = 200;

/** On each side of a frame's line. */
export const SOURCE_LINES_AROUND = 3;
export const MAX_SOURCE_LINE_LENGTH = 200;
