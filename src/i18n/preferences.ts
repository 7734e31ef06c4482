export const LOCALES = ['en', 'de'] as const;
export type Locale = (typeof LOCALES)[number];

export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

/** The browser writes these, and the server renders by them. */
export const PREFERENCE_COOKIES = { locale: 'marrow.locale', theme: 'marrow.theme', timeZone: 'marrow.zone' } as const;
