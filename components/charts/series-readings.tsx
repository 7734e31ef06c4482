import { Rocket } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryLink } from '@/components/ui/address';
import { bucketOf, rangeOf, useBucketLabels, type ChartData } from './series';

export function Swatch({ color }: { color: string }): ReactNode {
  return <span aria-hidden className="size-2 shrink-0 rounded-xs" style={{ background: color }} />;
}

function marksIn({ buckets, marks = [] }: ChartData, index: number): string[] {
  return marks.filter(({ time }) => bucketOf(buckets, time) === index).map(({ label }) => label);
}

export function SeriesTooltip({ index, ...chart }: ChartData & { index: number }): ReactNode {
  const format = useFormatter();
  const labels = useBucketLabels(chart.buckets);
  const present = chart.series.filter(({ counts }) => chart.series.length === 1 || counts[index]);
  return (
    <div className="floating max-w-72 space-y-1 px-3 py-2 text-xs">
      <p className="text-muted">{labels.exact(index)}</p>
      {present.map(({ label, color, counts }) => (
        <p key={color} className="flex items-center gap-2">
          <Swatch color={color} />
          <span className="grow truncate">{label}</span>
          <span className="font-medium tabular-nums">{format.number(counts[index] ?? 0)}</span>
        </p>
      ))}
      {marksIn(chart, index).map((label, position) => (
        <p key={position} className="flex items-center gap-1.5 text-muted">
          <Rocket className="size-3 shrink-0" /> <span className="truncate">{label}</span>
        </p>
      ))}
    </div>
  );
}

/** The buckets that hold anything, latest first. */
export function SeriesTable(chart: ChartData): ReactNode {
  const { title, buckets, series, marks = [] } = chart;
  const t = useTranslations('charts');
  const format = useFormatter();
  const labels = useBucketLabels(buckets);
  const filled = Array.from({ length: buckets.count }, (_, index) => buckets.count - 1 - index).filter(
    (index) => series.some(({ counts }) => counts[index]) || marksIn(chart, index).length > 0,
  );
  return (
    <div className="h-full overflow-auto">
      <table aria-label={title} className="data-table text-xs whitespace-nowrap [&_td]:py-1 [&_th]:py-1">
        <thead className="sticky top-0 bg-surface">
          <tr>
            <th scope="col">{t('time')}</th>
            {series.map(({ label, color }) => (
              <th key={color} scope="col" className="max-w-32 truncate text-right">
                {label}
              </th>
            ))}
            {marks.length > 0 && <th scope="col">{t('deploys')}</th>}
          </tr>
        </thead>
        <tbody>
          {filled.map((index) => (
            <tr key={index}>
              <td>
                <QueryLink set={rangeOf(buckets, index)} className="link">
                  {labels.exact(index)}
                </QueryLink>
              </td>
              {series.map(({ color, counts }) => (
                <td key={color} className="text-right tabular-nums">
                  {format.number(counts[index] ?? 0)}
                </td>
              ))}
              {marks.length > 0 && <td>{format.list(marksIn(chart, index))}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
