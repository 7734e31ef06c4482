import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { paths } from '@/src/web/paths';

export function NotFound(): ReactNode {
  const t = useTranslations('shell.notFound');
  return (
    <EmptyState icon={SearchX} heading="h1" title={t('title')} hint={t('hint')}>
      <Link href={paths.projects} className={button('primary')}>
        {t('toProjects')}
      </Link>
    </EmptyState>
  );
}
