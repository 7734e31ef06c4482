'use client';

import { NextIntlClientProvider } from 'next-intl';
import { useSyncExternalStore, type ReactNode } from 'react';
import de from '@/messages/de/shell.json';
import en from '@/messages/en/shell.json';
import { LOCALES, PREFERENCE_COOKIES, type Locale } from '@/src/i18n/preferences';
import RootError from './error';
import './globals.css';

// Every page loads this file, so it takes only the messages that it shows.
const SHELL: Record<Locale, typeof en> = { en, de };

const neverChanges = (): (() => void) => () => undefined;

function preference(name: keyof typeof PREFERENCE_COOKIES): string | undefined {
  const start = `${PREFERENCE_COOKIES[name]}=`;
  return document.cookie
    .split('; ')
    .find((cookie) => cookie.startsWith(start))
    ?.slice(start.length);
}

/** Takes the place of the root layout when that fails, and so finds the language and the theme by itself. */
export default function GlobalError({ retry }: { retry: () => void }): ReactNode {
  const inBrowser = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  const wanted = inBrowser ? (preference('locale') ?? navigator.language) : '';
  const locale = LOCALES.find((each) => wanted.startsWith(each)) ?? 'en';
  return (
    <html lang={locale} data-theme={inBrowser ? preference('theme') : undefined}>
      <body>
        <NextIntlClientProvider locale={locale} timeZone="UTC" messages={{ shell: SHELL[locale] }}>
          <RootError retry={retry} />
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
