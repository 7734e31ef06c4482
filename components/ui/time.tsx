'use client';

import { useFormatter, useNow, useTranslations } from 'next-intl';
import { useSyncExternalStore, type ReactNode } from 'react';
import { MINUTE } from '@/src/search/time';

const TICK_MS = 10_000;
const EXACT = { dateStyle: 'medium', timeStyle: 'long' } as const;

function subscribeToClock(onTick: () => void): () => void {
  const timer = setInterval(onTick, TICK_MS);
  return () => {
    clearInterval(timer);
  };
}

// Node.js and browsers space some formats differently, hence `suppressHydrationWarning`.

/** "3 minutes ago", with the exact time on hover. What a fast clock puts in the future is "just now". */
export function RelativeTime({ time }: { time: Date }): ReactNode {
  const t = useTranslations('common');
  const format = useFormatter();
  const renderedAt = useNow().getTime();
  const now = useSyncExternalStore(
    subscribeToClock,
    () => Date.now() - (Date.now() % TICK_MS),
    () => renderedAt,
  );
  return (
    <time
      dateTime={time.toISOString()}
      title={format.dateTime(time, EXACT)}
      className="whitespace-nowrap"
      suppressHydrationWarning
    >
      {now - time.getTime() < MINUTE ? t('justNow') : format.relativeTime(time, now)}
    </time>
  );
}

export function ExactTime({ time }: { time: Date }): ReactNode {
  return (
    <time dateTime={time.toISOString()} suppressHydrationWarning>
      {useFormatter().dateTime(time, EXACT)}
    </time>
  );
}
