import Negotiator from 'negotiator';
import { getRequestConfig } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import { MESSAGES } from '@/messages';
import { LOCALES, PREFERENCE_COOKIES, type Locale } from './preferences';

export default getRequestConfig(async () => {
  const jar = await cookies();
  const locale = chooseLocale(jar.get(PREFERENCE_COOKIES.locale)?.value, (await headers()).get('accept-language'));
  return {
    locale,
    messages: MESSAGES[locale],
    timeZone: knownTimeZone(jar.get(PREFERENCE_COOKIES.timeZone)?.value),
    now: new Date(),
  };
});

function chooseLocale(chosen: string | undefined, accepted: string | null): Locale {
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
