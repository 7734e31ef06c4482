'use client';

import { useTranslations } from 'next-intl';
import { catchError, type ErrorInfo } from 'next/error';
import type { ReactNode } from 'react';
import { button } from './button';
import { Card } from './card';

function FailedCard({ title }: { title: string }, { retry }: ErrorInfo): ReactNode {
  const t = useTranslations('shell.failure');
  return (
    <Card title={title}>
      <div role="alert" className="flex flex-wrap items-center justify-between gap-3 px-4 py-3">
        <p className="text-muted">{t('part')}</p>
        <button type="button" onClick={retry} className={button('secondary')}>
          {t('retry')}
        </button>
      </div>
    </Card>
  );
}

export const CardBoundary = catchError(FailedCard);
