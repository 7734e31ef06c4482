import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Breakdown } from '@/components/aggregation/breakdown';
import { StandingOut } from '@/components/aggregation/standing-out';
import { startCounting } from '@/components/aggregation/start-counting';
import { SubscriptionCard } from '@/components/alerts/subscription';
import { Annotations } from '@/components/annotations/annotations';
import { Histogram } from '@/components/charts/histogram';
import { IssueCard } from '@/components/jira/issue-card';
import { OccurrenceList } from '@/components/occurrences/occurrence-list';
import { SuspectCommit } from '@/components/repository/suspect-commit';
import { MergedBugs } from '@/components/triage/merged-bugs';
import { StreamedCard } from '@/components/ui/streamed-card';
import { breakdownFields } from '@/src/aggregation/breakdown';
import { whatStandsOut } from '@/src/aggregation/standing-out/standing-out';
import type { Selection } from '@/src/occurrences/selection';
import type { BugScope } from '@/src/projects/scope';
import type { PageQuery } from '@/src/web/page-props';
import { GroupingReason } from './grouping-reason';
import { LatestTrace } from './latest-trace';
import { Timeline } from './timeline';

/** A bug's first screen. Each card comes when its own data does, so a slow count holds up nothing else. */
export async function BugOverview({
  scope,
  selection,
  query,
}: {
  scope: BugScope;
  selection: Selection;
  query: PageQuery;
}): Promise<ReactNode> {
  const t = await getTranslations();
  const { bug } = scope;
  const fields = await breakdownFields(scope, selection);
  const { overall, byField } = startCounting(
    selection,
    fields.map(({ name }) => name),
  );
  return (
    // On a narrow screen the two columns dissolve, so that what stands out can come before the long table.
    <div className="grid grid-cols-1 items-start gap-4 *:grid *:grid-cols-1 *:gap-4 max-lg:*:contents lg:grid-cols-[minmax(0,1fr)_21rem]">
      <div>
        <Histogram counts={overall} scope={scope} />
        <SuspectCommit scope={scope} />
        <StreamedCard title={t('bugs.latest.title')}>
          <LatestTrace scope={scope} selection={selection} />
        </StreamedCard>
        <Timeline scope={scope} query={query} />
        <div className="max-lg:order-last">
          <StreamedCard title={t('occurrences.list.title')}>
            <OccurrenceList scope={scope} selection={selection} query={query} />
          </StreamedCard>
        </div>
      </div>
      <div>
        <StreamedCard title={t('aggregation.standingOut.title')} height="h-16">
          <StandingOut scope={scope} result={whatStandsOut(scope, selection)} />
        </StreamedCard>
        <StreamedCard title={t('aggregation.breakdown.title')} height="h-96">
          <Breakdown fields={fields} counts={byField} />
        </StreamedCard>
        <Annotations scope={scope} subject={{ bug: bug.number }} query={query} />
        <IssueCard scope={scope} />
        <SubscriptionCard scope={scope} />
        <MergedBugs scope={scope} />
        <GroupingReason scope={scope} />
      </div>
    </div>
  );
}
