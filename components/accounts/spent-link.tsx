import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Doorway } from '@/components/shell/doorway';
import { button } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { paths } from '@/src/web/paths';

export function SpentLink({ hint }: { hint: string }): ReactNode {
  const t = useTranslations('accounts');
  return (
    <Doorway title={t('spentTitle')} hint={hint}>
      <Link href={paths.login()} className={button('primary', 'w-full')}>
        {t('signIn')}
      </Link>
    </Doorway>
  );
}
