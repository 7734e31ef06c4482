// What a project may declare. docs/fields.md lists these.

export const MAX_PROJECT_FIELDS = 200;
/** With `user_data.` before it, a key still fits into a warning. */
export const MAX_KEY_LENGTH = 90;
export const MAX_LABEL_LENGTH = 60;
export const MAX_FORMER_KEYS = 20;
export const MAX_CLIENTS = 20;
export const MAX_ALLOWED_VALUES = 200;
/** For a default, a bound and an allowed value. */
export const MAX_VALUE_LENGTH = 200;
export const MAX_IGNORED_KEYS = 500;
