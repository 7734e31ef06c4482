import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CopyButton } from '@/components/ui/copy-button';
import { LongText } from '@/components/ui/long-text';

/** An exception's message. One of several lines may point into code with carets, so it is set in monospace. */
export function Message({ text }: { text: string }): ReactNode {
  const t = useTranslations('occurrences');
  if (text.trim() === '') return <p className="text-muted italic">{t('noMessage')}</p>;
  return (
    <p className="group flex items-start gap-1">
      <LongText text={text} className={text.trim().includes('\n') ? 'font-mono text-xs/5' : 'text-base'} />
      <CopyButton
        text={text}
        subject={t('columns.message')}
        className="group-hover:opacity-100 focus-visible:opacity-100 pointer-fine:opacity-0"
      />
    </p>
  );
}
