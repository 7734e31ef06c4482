'use client';

import { CloudOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export function Failure({ retry }: { retry: () => void }): ReactNode {
  const t = useTranslations('shell.failure');
  return (
    <EmptyState icon={CloudOff} heading="h1" title={t('title')} hint={t('hint')}>
      <title>{t('title')}</title>
      <button type="button" onClick={retry} className={button('primary')}>
        {t('retry')}
      </button>
    </EmptyState>
  );
}
