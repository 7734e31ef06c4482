'use client';

import { useTranslations } from 'next-intl';
import { createContext, use, useCallback, useOptimistic, type ReactNode } from 'react';

const ShowProgress = createContext((): void => undefined);

/**
 * A bar along the top of the window while the reader waits for the server. It lives above the pages, since the
 * menu or dialog that began the wait has closed by then. A `loading.tsx` would turn each 404 into a 200.
 */
export function ProgressBar({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('common');
  const [waiting, setWaiting] = useOptimistic(false);
  const show = useCallback(() => setWaiting(true), [setWaiting]);
  return (
    <ShowProgress value={show}>
      {children}
      {waiting && (
        <div
          role="progressbar"
          aria-label={t('loading')}
          className="fixed top-0 left-0 z-60 h-0.5 animate-progress bg-accent"
        />
      )}
    </ShowProgress>
  );
}

/** Gives a function to call within a transition. The bar shows until that ends. */
export function useShowProgress(): () => void {
  return use(ShowProgress);
}
