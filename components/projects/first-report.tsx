import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NarrowPage } from '@/components/ui/narrow-page';
import { PageHeading } from '@/components/ui/page-heading';
import type { ProjectScope } from '@/src/projects/scope';
import type { PageQuery } from '@/src/web/page-props';
import { Connect } from './connect';

/** Stands in for the bug list until a project has a bug. */
export function FirstReport({ scope, query }: { scope: ProjectScope; query: PageQuery }): ReactNode {
  const t = useTranslations('projects.firstReport');
  return (
    <NarrowPage>
      <PageHeading title={t('title')} hint={t('hint')}>
        <p
          role="status"
          className="flex items-center gap-2 rounded-full bg-accent-soft px-3 py-1 font-medium text-accent"
        >
          <span className="size-2 rounded-full bg-accent motion-safe:animate-pulse" />
          {t('waiting')}
        </p>
      </PageHeading>
      <Connect scope={scope} query={query} />
    </NarrowPage>
  );
}
