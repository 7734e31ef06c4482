'use client';

import { useTimeZone } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useCallback, useEffect, type ReactNode } from 'react';
import { PREFERENCE_COOKIES } from '@/src/i18n/preferences';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export function useSavePreference(): (preference: keyof typeof PREFERENCE_COOKIES, value: string) => void {
  const router = useRouter();
  return useCallback(
    (preference, value) => {
      document.cookie = `${PREFERENCE_COOKIES[preference]}=${value}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
      router.refresh();
    },
    [router],
  );
}

/** Tells the server the reader's time zone, which no request header does. */
export function TimeZoneReporter(): ReactNode {
  const rendered = useTimeZone();
  const save = useSavePreference();
  useEffect(() => {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    if (timeZone !== rendered) save('timeZone', timeZone);
  }, [rendered, save]);
  return null;
}
