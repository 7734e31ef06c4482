'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

const POLL_MS = 2000;

/** Renders the page again whenever the text at `source` is no longer `version`. */
export function LiveRefresh({ source, version }: { source: string; version: string }): null {
  const router = useRouter();
  const [refreshing, startTransition] = useTransition();
  useEffect(() => {
    if (refreshing) return;
    const stopped = new AbortController();
    const poll = async (): Promise<void> => {
      if (document.hidden) return;
      const signal = AbortSignal.any([stopped.signal, AbortSignal.timeout(5 * POLL_MS)]);
      const response = await fetch(source, { signal, redirect: 'error' });
      if (response.ok && (await response.text()) !== version)
        startTransition(() => {
          router.refresh();
        });
    };
    // While the server is away the list stays as it is, and the next poll tries again.
    const timer = setInterval(() => void poll().catch(() => undefined), POLL_MS);
    return () => {
      clearInterval(timer);
      stopped.abort();
    };
  }, [source, version, refreshing, router]);
  return null;
}
