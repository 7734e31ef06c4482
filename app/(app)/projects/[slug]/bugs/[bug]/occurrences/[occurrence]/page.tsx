import type { Metadata } from 'next';
import { getLocale, getTranslations } from 'next-intl/server';
import { cache, type ReactNode } from 'react';
import { Annotations } from '@/components/annotations/annotations';
import { OccurrenceHeader } from '@/components/occurrences/occurrence-header';
import { TabContents } from '@/components/occurrences/tab-contents';
import { Warnings } from '@/components/occurrences/warnings';
import { Notice } from '@/components/ui/notice';
import { Tabs } from '@/components/ui/tabs';
import type { Messages } from '@/messages';
import { parseNumber } from '@/src/db/numbers';
import { inLocale } from '@/src/fields/field';
import { findNeighbours, findOccurrence } from '@/src/occurrences/occurrence';
import { tabsOf } from '@/src/occurrences/tabs';
import { occurrenceTitle } from '@/src/occurrences/title';
import { pluginTabs } from '@/src/plugins/registry';
import { orNotFound, redirectIfMoved, requireBug } from '@/src/web/guards';
import { oneOf, readPageQuery, type PageProps } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { readSelection } from '@/src/web/selection';

type Props = PageProps<'slug' | 'bug' | 'occurrence'>;

const load = cache(async (slug: string, bug: string, number: string) => {
  const scope = await requireBug(slug, bug);
  const occurrence = await orNotFound(findOccurrence(scope.project.id, parseNumber(bug), parseNumber(number)));
  return { scope, occurrence, title: occurrenceTitle(occurrence, scope.catalog, await getLocale()) };
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug, bug, occurrence } = await params;
  return { title: (await load(slug, bug, occurrence)).title };
}

export default async function OccurrencePage(props: Props): Promise<ReactNode> {
  const params = await props.params;
  const { scope, occurrence, title } = await load(params.slug, params.bug, params.occurrence);
  const [t, locale] = await Promise.all([getTranslations('occurrences'), getLocale()]);
  const query = await readPageQuery(props);
  const asked = paths.occurrence(params.slug, params.bug, params.occurrence);
  redirectIfMoved(asked, paths.occurrence(params.slug, occurrence.bugNumber, occurrence.number), query);
  const neighbours = await findNeighbours(readSelection(scope, query).selection, occurrence);
  const tabs = tabsOf(occurrence, scope.catalog);
  const current = oneOf(tabs, query.get('tab')) ?? tabs[0] ?? 'json';
  return (
    <>
      <OccurrenceHeader {...{ scope, occurrence, title, neighbours }} />
      {occurrence.detailsExpired && <Notice>{t('detailsExpired')}</Notice>}
      <Warnings warnings={occurrence.warnings} />
      <Tabs
        label={t('details')}
        tabs={tabs.map((tab) => ({
          label: inLocale(pluginTabs().get(tab), locale) ?? t(`tabs.${tab as keyof Messages['occurrences']['tabs']}`),
          count: tab === 'nested' ? occurrence.related.length : undefined,
          set: { tab },
          current: tab === current,
        }))}
      />
      <TabContents key={current} tab={current} occurrence={occurrence} scope={scope} />
      <Annotations scope={scope} subject={{ occurrence: occurrence.id }} query={query} />
    </>
  );
}
