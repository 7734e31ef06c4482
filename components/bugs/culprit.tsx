import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Bug } from '@/src/bugs/bug';

/** Where a bug broke: "lib/cart.rb:12 in total". */
export function Culprit({ culprit: { file, line, symbol } }: Pick<Bug, 'culprit'>): ReactNode {
  const t = useTranslations('bugs');
  const place = file && `${file.replace(/^https?:\/\/[^/]+/, '')}${line ? `:${line}` : ''}`;
  const text = place && symbol ? t('culprit', { place, symbol }) : (place ?? symbol);
  return (
    text && (
      <span title={text} className="block truncate font-mono text-xs/5 text-muted">
        {text}
      </span>
    )
  );
}
