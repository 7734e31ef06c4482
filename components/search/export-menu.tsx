'use client';

import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { button } from '@/components/ui/button';
import { Menu, MenuItem, MenuLink } from '@/components/ui/menu';
import { withParameters, type ParameterChanges } from '@/src/web/paths';

const FORMATS = ['csv', 'jsonl'] as const;

interface ExportMenuProps {
  path: string;
  /** What the table shows, as the export's route takes it. */
  parameters: ParameterChanges;
  /** The page that has the address of this list's feed, if it has one. */
  feed?: string;
  /** There is nothing to export, but a feed is of use even then. */
  disabled: boolean;
}

export function ExportMenu({ path, parameters, feed, disabled }: ExportMenuProps): ReactNode {
  const t = useTranslations('search.export');
  const trigger = (
    <button type="button" disabled={disabled && !feed} className={button('secondary', 'font-normal max-sm:px-2')}>
      <Download className="text-muted" />
      <span className="max-sm:sr-only">{t('label')}</span>
    </button>
  );
  return (
    <Menu trigger={trigger} align="end">
      {FORMATS.map((format) => (
        <MenuItem key={format} asChild disabled={disabled}>
          <a href={withParameters(path, { ...parameters, format })} download>
            {t(format)}
          </a>
        </MenuItem>
      ))}
      {feed && <MenuLink href={feed}>{t('feed')}</MenuLink>}
    </Menu>
  );
}
