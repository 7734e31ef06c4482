import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import { NarrowPage } from '@/components/ui/narrow-page';
import { PageHeading } from '@/components/ui/page-heading';
import { parseNumber } from '@/src/db/numbers';
import { feedAddress } from '@/src/feeds/feeds';
import { readFeedToken } from '@/src/feeds/token';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { setFeedToken } from './actions';

export const generateMetadata = titled('alerts.feed.title');

export default async function FeedPage(props: PageProps<'slug'>): Promise<ReactNode> {
  const { project, account } = await requireProject((await props.params).slug);
  const [t, query, token] = await Promise.all([
    getTranslations('alerts.feed'),
    readPageQuery(props),
    readFeedToken(account),
  ]);
  const [environment, bug] = [query.get('environment'), parseNumber(query.get('bug') ?? '') || undefined];
  const address = token && feedAddress(project.slug, { environment, bug }, token);
  const subject = bug
    ? t('ofBug', { number: String(bug) })
    : environment
      ? t('ofEnvironment', { environment })
      : t('ofProject');
  return (
    <NarrowPage>
      <PageHeading title={t('title')} hint={subject} />
      <Card className="space-y-4 p-4">
        {address && (
          <p className="flex items-center justify-between gap-2 rounded-md bg-subtle px-3 py-2">
            <code className="font-mono text-xs wrap-anywhere">{address}</code>
            <CopyButton text={address} subject={t('title')} />
          </p>
        )}
        <p className="text-muted">{t('hint')}</p>
        <ActionButton action={setFeedToken.bind(null, !token)} confirm={token ? t('confirm') : undefined}>
          {t(token ? 'revoke' : 'create')}
        </ActionButton>
      </Card>
    </NarrowPage>
  );
}
