import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { cache, type ReactNode } from 'react';
import { OccurrenceHeader } from '@/components/occurrences/occurrence-header';
import { TabContents } from '@/components/occurrences/tab-contents';
import { occurrenceTitle } from '@/components/occurrences/title';
import { Warnings } from '@/components/occurrences/warnings';
import { Tabs } from '@/components/ui/tabs';
import { parseNumber } from '@/src/db/numbers';
import { findNeighbours, findOccurrence } from '@/src/occurrences/occurrence';
import { tabsOf } from '@/src/occurrences/tabs';
import { orNotFound, redirectIfMoved, requireBug } from '@/src/web/guards';
import { oneOf, readPageQuery, type PageProps } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { readSelection } from '@/src/web/selection';

type Props = PageProps<'slug' | 'bug' | 'occurrence'>;

const load = cache(async (slug: string, bug: string, number: string) => {
  const scope = await requireBug(slug, bug);
  const occurrence = await orNotFound(findOccurrence(scope.project.id, parseNumber(bug), parseNumber(number)));
  return { scope, occurrence, title: await occurrenceTitle(occurrence) };
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug, bug, occurrence } = await params;
  return { title: (await load(slug, bug, occurrence)).title };
}

export default async function OccurrencePage(props: Props): Promise<ReactNode> {
  const params = await props.params;
  const { scope, occurrence, title } = await load(params.slug, params.bug, params.occurrence);
  const t = await getTranslations('occurrences');
  const query = await readPageQuery(props);
  const asked = paths.occurrence(params.slug, params.bug, params.occurrence);
  redirectIfMoved(asked, paths.occurrence(params.slug, occurrence.bugNumber, occurrence.number), query);
  const neighbours = await findNeighbours(readSelection(scope, query).selection, occurrence);
  const tabs = tabsOf(occurrence, scope.catalog);
  const current = oneOf(tabs, query.get('tab')) ?? 'backtrace';
  return (
    <>
      <OccurrenceHeader {...{ scope, occurrence, title, neighbours }} />
      <Warnings warnings={occurrence.warnings} />
      <Tabs
        label={t('details')}
        tabs={tabs.map((tab) => ({
          label: t(`tabs.${tab}`),
          count: tab === 'nested' ? occurrence.related.length : undefined,
          set: { tab },
          current: tab === current,
        }))}
      />
      <TabContents key={current} tab={current} occurrence={occurrence} scope={scope} />
    </>
  );
}
