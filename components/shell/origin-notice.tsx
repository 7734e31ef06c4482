'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useSyncExternalStore } from 'react';

const neverChanges = (): (() => void) => () => undefined;

/** Says so when forms cannot work at this address. Behind a proxy, only the browser knows what the address is. */
export function OriginNotice({ url, askedHost }: { url: string; askedHost: string | null }): ReactNode {
  const t = useTranslations('shell');
  const origin = useSyncExternalStore(
    neverChanges,
    () => window.location.origin,
    () => url,
  );
  const { host, protocol } = new URL(origin);
  // With an https address, the session's cookie is not kept over plain HTTP.
  const keepsCookie = protocol === 'https:' || url.startsWith('http:') || window.isSecureContext;
  if (origin === url || (host === askedHost?.split(',')[0]?.trim() && keepsCookie)) return null;
  return (
    <p role="alert" className="bg-warning-soft px-4 py-2 text-center wrap-anywhere text-warning">
      {t('originMismatch', { origin, url })}
    </p>
  );
}
