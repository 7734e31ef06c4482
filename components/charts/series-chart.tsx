'use client';

import { ChartColumn, Table2 } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { useChangeAddress } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { bucketOf, rangeOf, useBucketLabels, type ChartData } from './series';
import { SeriesTable, SeriesTooltip } from './series-readings';

const AXIS = { tick: { fill: 'var(--color-muted)', fontSize: 11 }, tickLine: false, axisLine: false } as const;

/** Stacked bars over time, or the same figures as a table. Choosing a bar narrows the page to its time. */
export function SeriesChart(props: ChartData): ReactNode {
  const t = useTranslations('charts');
  const [asTable, setAsTable] = useState(false);
  const toggle = t(asTable ? 'showChart' : 'showTable');
  return (
    <div className="flex min-w-0 items-start gap-1 pt-3 pr-2 pb-1 pl-1">
      <div className="min-w-0 grow" style={{ height: props.height }}>
        {asTable ? <SeriesTable {...props} /> : <Bars {...props} />}
      </div>
      <button
        type="button"
        title={toggle}
        aria-label={toggle}
        onClick={() => setAsTable(!asTable)}
        className={button('icon')}
      >
        {asTable ? <ChartColumn /> : <Table2 />}
      </button>
    </div>
  );
}

function Bars(props: ChartData): ReactNode {
  const { title, buckets, series, marks = [] } = props;
  const format = useFormatter();
  const labels = useBucketLabels(buckets);
  const change = useChangeAddress();
  const data = Array.from({ length: buckets.count }, (_, index) => ({ index }));
  return (
    <BarChart
      responsive
      aria-label={title}
      data={data}
      width="100%"
      height="100%"
      margin={{ top: 8, right: 4, bottom: 0, left: 0 }}
      barCategoryGap="12%"
      className="[&_:focus:not(:focus-visible)]:outline-none"
      style={{ cursor: 'pointer' }}
      onClick={({ activeLabel }) => {
        if (activeLabel !== undefined) change(rangeOf(buckets, Number(activeLabel)));
      }}
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis {...AXIS} dataKey="index" tickFormatter={labels.brief} minTickGap={48} height={24} />
      <YAxis
        {...AXIS}
        width={44}
        tickCount={4}
        allowDecimals={false}
        tickFormatter={(count: number) => format.number(count, { notation: 'compact' })}
      />
      <Tooltip
        isAnimationActive={false}
        cursor={{ fill: 'var(--color-subtle)' }}
        wrapperStyle={{ zIndex: 10 }}
        content={({ active, label }) => active && <SeriesTooltip {...props} index={Number(label)} />}
      />
      {series.map(({ color, counts }) => (
        <Bar
          key={color}
          dataKey={({ index }: { index: number }) => counts[index]}
          stackId="all"
          fill={color}
          maxBarSize={48}
          // One occurrence beside a thousand must still be seen.
          minPointSize={(_, index) => (series.length === 1 && counts[index] ? 2 : 0)}
          isAnimationActive={false}
        />
      ))}
      {[...new Set(marks.map(({ time }) => bucketOf(buckets, time)))].map((index) => (
        <ReferenceLine
          key={index}
          x={index}
          stroke="var(--series-other)"
          strokeDasharray="2 3"
          label={{ value: '▾', position: 'top', offset: -1, fill: 'var(--color-muted)', fontSize: 13 }}
        />
      ))}
    </BarChart>
  );
}
