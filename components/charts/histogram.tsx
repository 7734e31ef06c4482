import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { shortRevision } from '@/components/fields/format';
import { Card } from '@/components/ui/card';
import type { Aggregate } from '@/src/aggregation/result';
import { listDeploys, type Place } from '@/src/projects/deploys';
import { SeriesChart } from './series-chart';

export async function Histogram({ counts, place }: { counts: Promise<Aggregate>; place: Place }): Promise<ReactNode> {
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
