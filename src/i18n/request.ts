import Negotiator from 'negotiator';
import { getRequestConfig } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import { MESSAGES } from '@/messages';
import { currentAccount } from '@/src/web/session';
import { LOCALES, PREFERENCE_COOKIES, type Locale } from './preferences';

export default getRequestConfig(async () => {
  const jar = await cookies();
  // The page that says that the database is away needs a language too.
  const chosen = jar.get(PREFERENCE_COOKIES.locale)?.value || (await currentAccount().catch(() => null))?.locale;
  const locale = chooseLocale(chosen, (await headers()).get('accept-language'));
  return {
    locale,
    messages: MESSAGES[locale],
    timeZone: knownTimeZone(jar.get(PREFERENCE_COOKIES.timeZone)?.value),
    now: new Date(),
  };
});

function chooseLocale(chosen: string | null | undefined, accepted: string | null): Locale {
  const wanted = chosen ?? new Negotiator({ headers: { 'accept-language': accepted ?? '' } }).language([...LOCALES]);
  return LOCALES.find((locale) => locale === wanted) ?? 'en';
}

function knownTimeZone(timeZone = 'UTC'): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return timeZone;
  } catch {
    return 'UTC';
  }
}
