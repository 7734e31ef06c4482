import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { shortRevision } from '@/components/fields/format';
import { Card } from '@/components/ui/card';
import { StreamedCard } from '@/components/ui/streamed-card';
import type { Aggregate } from '@/src/aggregation/result';
import { listDeploys } from '@/src/projects/deploys';
import type { BugScope, ProjectScope } from '@/src/projects/scope';
import { SeriesChart } from './series-chart';

interface HistogramProps {
  counts: Promise<Aggregate>;
  scope: ProjectScope | BugScope;
}

/** Occurrences over time, with the deploys marked. */
export async function Histogram(props: HistogramProps): Promise<ReactNode> {
  const t = await getTranslations('charts');
  return (
    <StreamedCard title={t('occurrences')} height="h-33.5">
      <CountedHistogram {...props} />
    </StreamedCard>
  );
}

async function CountedHistogram({ counts, scope }: HistogramProps): Promise<ReactNode> {
  const place = { projectId: scope.project.id, environment: 'bug' in scope ? scope.bug.environment : undefined };
  const t = await getTranslations('charts');
  const { total, buckets, series } = await counts;
  const deploys = await listDeploys(
    place,
    new Date(buckets.start),
    new Date(buckets.start + buckets.count * buckets.width),
  );
  const marks = deploys.map(({ deployedAt, version, revision }) => ({
    time: deployedAt,
    label: t('deploy', { name: version ?? shortRevision(revision) }),
  }));
  return (
    <Card title={t('total', { total })} aside={marks.length > 0 && <span className="text-xs">▾ {t('deploys')}</span>}>
      <SeriesChart
        title={t('overTime')}
        buckets={buckets}
        series={[{ label: t('occurrences'), color: 'var(--color-bar)', counts: series.map(({ count }) => count) }]}
        marks={marks}
        height={150}
      />
    </Card>
  );
}
