import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AggregateView } from '@/components/aggregation/aggregate-view';
import { BugHeader } from '@/components/bugs/bug-header';
import { BugOverview } from '@/components/bugs/bug-overview';
import { SelectionBar } from '@/components/search/selection-bar';
import { BugControls } from '@/components/triage/bug-controls';
import { SettlingNotice } from '@/components/triage/merged-bugs';
import { Tabs } from '@/components/ui/tabs';
import { openingFields } from '@/src/aggregation/breakdown';
import { isProjectMember } from '@/src/projects/access';
import { listAssignees } from '@/src/triage/assignees';
import { redirectIfMoved, requireBug } from '@/src/web/guards';
import { oneOf, readPageQuery, type PageProps } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { readSelection } from '@/src/web/selection';

const VIEWS = ['overview', 'aggregate'] as const;

export async function generateMetadata({ params }: PageProps<'slug' | 'bug'>): Promise<Metadata> {
  const { slug, bug: number } = await params;
  const { bug } = await requireBug(slug, number);
  return { title: `${bug.className} #${bug.number}` };
}

export default async function BugPage(props: PageProps<'slug' | 'bug'>): Promise<ReactNode> {
  const params = await props.params;
  const scope = await requireBug(params.slug, params.bug);
  const t = await getTranslations('bugs.views');
  const query = await readPageQuery(props);
  redirectIfMoved(paths.bug(params.slug, params.bug), paths.bug(params.slug, scope.bug.number), query);
  const { selection, problem } = readSelection(scope, query);
  const view = oneOf(VIEWS, query.get('view')) ?? 'overview';
  const shown = { scope, selection, query };
  return (
    <>
      <BugHeader
        scope={scope}
        actions={
          isProjectMember(scope) && (
            <BugControls slug={params.slug} bug={scope.bug} people={await listAssignees(scope)} />
          )
        }
      />
      <SettlingNotice scope={scope} />
      <Tabs
        label={t('label')}
        tabs={VIEWS.map((each) => ({ label: t(each), set: { view: each }, current: each === view }))}
      />
      <SelectionBar range={selection} problem={problem} />
      {!problem && view === 'overview' && <BugOverview {...shown} />}
      {!problem && view === 'aggregate' && <AggregateView {...shown} defaults={await openingFields(scope)} />}
    </>
  );
}
