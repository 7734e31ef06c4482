import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Preview } from '@/src/project-fields/preview';
import { Examples } from './examples';

/** What a change to one field would do to the values that are stored. */
export function PreviewSummary({ preview: { conversions, erases } }: { preview: Preview }): ReactNode {
  const t = useTranslations('projectFields.preview');
  const [conversion] = conversions;
  if (erases.length > 0) {
    return (
      <div className="space-y-1 rounded-md bg-danger-soft px-3 py-2 text-danger">
        <p className="font-semibold">{t('irreversible')}</p>
        <p className="wrap-anywhere">{t('erases', { keys: erases.join(', '), count: conversion?.converts ?? 0 })}</p>
      </div>
    );
  }
  if (!conversion) return <p className="rounded-md bg-subtle px-3 py-2">{t('untouched')}</p>;
  const { converts, fails, examples } = conversion;
  return (
    <div className="space-y-1.5 rounded-md bg-subtle px-3 py-2">
      <p className="font-semibold">{t('counts', { converts, fails })}</p>
      {fails > 0 && (
        <>
          <p>{t('failing')}</p>
          <Examples values={examples} />
        </>
      )}
      <p className="text-muted">{t('background')}</p>
    </div>
  );
}
