import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { Suspense, type ReactNode } from 'react';
import { Breakdown } from '@/components/bugs/breakdown';
import { BugHeader } from '@/components/bugs/bug-header';
import { GroupingReason } from '@/components/bugs/grouping-reason';
import { LatestTrace } from '@/components/bugs/latest-trace';
import { StatusButtons } from '@/components/bugs/status-buttons';
import { Histogram } from '@/components/charts/histogram';
import { OccurrenceList } from '@/components/occurrences/occurrence-list';
import { RangePicker } from '@/components/search/range-picker';
import { SearchBox } from '@/components/search/search-box';
import { CardSkeleton } from '@/components/ui/card';
import { aggregate } from '@/src/aggregation/aggregate';
import { findClient } from '@/src/clients/built-in';
import { requireBug } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { readSelection } from '@/src/web/selection';
import { changeStatus } from './actions';

export async function generateMetadata({ params }: PageProps<'slug' | 'bug'>): Promise<Metadata> {
  const { slug, bug: number } = await params;
  const { bug } = await requireBug(slug, number);
  return { title: `${bug.className} #${bug.number}` };
}

export default async function BugPage(props: PageProps<'slug' | 'bug'>): Promise<ReactNode> {
  const params = await props.params;
  const scope = await requireBug(params.slug, params.bug);
  const { project, bug, catalog } = scope;
  const t = await getTranslations();
  const query = await readPageQuery(props);
  const { selection, problem } = readSelection(scope, query);
  const fields = catalog.findAll(findClient(bug.client).breakdown);
  const counts = aggregate(
    selection,
    fields.map(({ name }) => name),
  );
  return (
    <>
      <BugHeader
        scope={scope}
        actions={<StatusButtons status={bug.status} action={changeStatus.bind(null, { ...params })} />}
      />
      <div className="flex flex-wrap items-start gap-2">
        <SearchBox placeholder={t('occurrences.searchPlaceholder')} problem={problem} />
        <RangePicker range={{ since: selection.since, until: selection.until }} />
      </div>
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_21rem]">
        <div className="space-y-4">
          <Suspense fallback={<CardSkeleton title={t('charts.occurrences')} className="h-33.5" />}>
            <Histogram counts={counts} place={{ projectId: project.id, environment: bug.environment }} />
          </Suspense>
          <LatestTrace slug={project.slug} selection={selection} />
          <OccurrenceList scope={scope} selection={selection} query={query} />
        </div>
        <div className="space-y-4">
          <Suspense fallback={<CardSkeleton title={t('bugs.breakdown.title')} className="h-96" />}>
            <Breakdown fields={fields} counts={counts} />
          </Suspense>
          <GroupingReason bug={bug} />
        </div>
      </div>
    </>
  );
}
