'use client';

import { Activity, Bell, LogOut, UserRound, UsersRound } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { startTransition, type ReactNode } from 'react';
import { Menu, MenuChoices, MenuItem, MenuLink, MenuSeparator } from '@/components/ui/menu';
import { useShowProgress } from '@/components/ui/progress';
import { LOCALES, THEMES, type Theme } from '@/src/i18n/preferences';
import { paths } from '@/src/web/paths';
import { useSavePreference } from './preferences';

const PAGES = [
  { href: paths.account, Icon: UserRound, label: 'ownAccount', forAdministrators: false },
  { href: paths.ownAlerts, Icon: Bell, label: 'ownAlerts', forAdministrators: false },
  { href: paths.users, Icon: UsersRound, label: 'allAccounts', forAdministrators: true },
  { href: paths.health, Icon: Activity, label: 'health', forAdministrators: true },
] as const;

interface AccountMenuProps {
  name: string;
  email: string;
  isAdmin: boolean;
  theme: Theme;
  signOut: () => Promise<void>;
}

export function AccountMenu({ name, email, isAdmin, theme, signOut }: AccountMenuProps): ReactNode {
  const t = useTranslations('shell');
  const locale = useLocale();
  const save = useSavePreference();
  const showProgress = useShowProgress();
  const withProgress = (work: () => void | Promise<void>): void =>
    startTransition(() => {
      showProgress();
      return work();
    });
  const trigger = (
    <button
      type="button"
      aria-label={t('account')}
      className="size-7 shrink-0 rounded-full bg-accent-soft text-xs font-semibold text-accent uppercase"
    >
      {Array.from(name)[0]}
    </button>
  );
  return (
    <Menu trigger={trigger} align="end">
      <div className="px-2 py-1.5">
        <p className="truncate font-medium">{name}</p>
        <p className="truncate text-xs text-muted">{email}</p>
      </div>
      <MenuSeparator />
      {PAGES.filter(({ forAdministrators }) => isAdmin || !forAdministrators).map(({ href, Icon, label }) => (
        <MenuLink key={href} href={href}>
          <Icon className="text-muted" /> {t(label)}
        </MenuLink>
      ))}
      <MenuSeparator />
      <MenuChoices
        heading={t('theme')}
        value={theme}
        choices={THEMES.map((value) => ({ value, label: t(`themes.${value}`) }))}
        onChoose={(value) => withProgress(() => save('theme', value))}
      />
      <MenuSeparator />
      <MenuChoices
        heading={t('language')}
        value={locale}
        choices={LOCALES.map((value) => ({ value, label: t(`languages.${value}`) }))}
        onChoose={(value) => withProgress(() => save('locale', value))}
      />
      <MenuSeparator />
      <MenuItem onSelect={() => withProgress(signOut)}>
        <LogOut className="text-muted" /> {t('signOut')}
      </MenuItem>
    </Menu>
  );
}
