export const MIN_PASSWORD_LENGTH = 10;
export const MAX_PASSWORD_LENGTH = 128;
export const MAX_NAME_LENGTH = 100;
export const MAX_EMAIL_LENGTH = 254;
export const MAX_COMMIT_EMAILS = 20;
export const MAX_FOLDER_LENGTH = 500;
export const MAX_TOKENS = 50;
export const RESET_LINK_HOURS = 24;
