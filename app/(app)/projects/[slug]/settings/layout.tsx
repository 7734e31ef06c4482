import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SettingsNavigation } from '@/components/projects/settings-navigation';
import { PageHeading } from '@/components/ui/page-heading';

export default function SettingsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="mx-auto max-w-6xl space-y-4">
      <PageHeading title={useTranslations('shell')('settings')} />
      <div className="flex flex-col gap-x-8 gap-y-4 md:flex-row md:items-start">
        <SettingsNavigation />
        <div className="min-w-0 grow space-y-4">{children}</div>
      </div>
    </div>
  );
}
