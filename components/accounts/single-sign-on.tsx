import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { button } from '@/components/ui/button';
import { settings } from '@/src/config/settings';
import { paths } from '@/src/web/paths';

export function SingleSignOn({ next }: { next: string }): ReactNode {
  const t = useTranslations('accounts.sso');
  const { oidc, url } = settings();
  if (!oidc) return null;
  // The provider sends the browser back to MARROW_URL, which must therefore be where it gets its cookie.
  return (
    <a href={url + paths.singleSignOn(next)} className={button('secondary', 'mt-4 w-full')}>
      <span className="truncate">{oidc.name ? t('named', { name: oidc.name }) : t('plain')}</span>
    </a>
  );
}
