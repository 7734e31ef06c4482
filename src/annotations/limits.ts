// docs/annotations.md lists these.

export const MAX_ATTRIBUTE_LENGTH = 60;
export const MAX_VALUE_LENGTH = 2000;
/** Of a value in a bug's history. */
export const QUOTED_LENGTH = 200;
/** On one bug, occurrence or deploy. */
export const MAX_ANNOTATIONS = 100;

export const MAX_SEEDED_ATTRIBUTES = 100;
export const MAX_SUGGESTIONS = 200;
/** The values in use that the editor offers are those of the project's latest annotations. */
export const SAMPLED_ANNOTATIONS = 2000;
