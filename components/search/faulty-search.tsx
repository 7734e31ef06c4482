import { SearchSlash } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

/** Stands in for the results of a search that has a fault. */
export function FaultySearch(): ReactNode {
  const t = useTranslations('search.faulty');
  return (
    <EmptyState icon={SearchSlash} title={t('title')} hint={t('hint')}>
      <QueryLink set={{ q: null }} className={button()}>
        {t('clear')}
      </QueryLink>
    </EmptyState>
  );
}
