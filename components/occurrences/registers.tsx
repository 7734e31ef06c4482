import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Thread } from '@/src/report/report';

export function Registers({ registers }: Pick<Thread, 'registers'>): ReactNode {
  const t = useTranslations('occurrences.frames');
  if (registers.length === 0) return null;
  return (
    <div className="border-t px-4 py-3">
      <h3 className="mb-1.5 text-xs font-medium text-muted">{t('registers')}</h3>
      <dl className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-x-6 font-mono text-xs/5">
        {registers.map(([name, value], index) => (
          <div key={index} className="flex gap-2 wrap-anywhere">
            <dt className="min-w-10 text-muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
