import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Figures } from '@/components/health/figures';
import { ProjectTable } from '@/components/health/project-table';
import { Card, CardNote } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { RelativeTime } from '@/components/ui/time';
import { readHealth } from '@/src/health/health';
import { shorten } from '@/src/report/text';
import { requireAccount } from '@/src/web/guards';
import { titled } from '@/src/web/titles';
import { retry } from './actions';

const SHOWN_CHARACTERS = 500;

export const generateMetadata = titled('health.title');

export default async function HealthPage(): Promise<ReactNode> {
  if (!(await requireAccount()).isAdmin) notFound();
  const [t, health] = await Promise.all([getTranslations('health'), readHealth()]);
  const { failures } = health;
  return (
    <>
      <PageHeading title={t('title')} />
      {health.workers === 0 && <Notice>{t('noWorker')}</Notice>}
      <Figures health={health} />
      <Card
        title={t('setAside')}
        aside={failures.length > 0 && <ActionButton action={retry}>{t('retry')}</ActionButton>}
      >
        {failures.length === 0 && <CardNote>{t('noFailures')}</CardNote>}
        <ul className="divide-y">
          {failures.map(({ kind, subject, at, cause }, index) => (
            <ListRow key={index} title={t(`failures.${kind}`, { subject })} detail={shorten(cause, SHOWN_CHARACTERS)}>
              <RelativeTime time={at} />
            </ListRow>
          ))}
        </ul>
      </Card>
      <ProjectTable projects={health.projects} />
    </>
  );
}
