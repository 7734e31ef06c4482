import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFieldText } from '@/components/fields/format';
import { ExcludeLink, NarrowLink } from '@/components/search/narrow-link';
import type { FieldCounts } from '@/src/aggregation/result';
import type { Field } from '@/src/fields/field';
import type { Narrowing } from '@/src/search/narrowing';
import type { Series } from './series';

/** A part of the occurrences, as a bar and as a layer of a chart. */
export interface Share extends Series {
  count: number;
  /** "Other" has none. */
  narrowing?: Narrowing;
  /** Not a value, but "other" or "missing". */
  isRest?: boolean;
}

/** A field's first few values, then "other" and "missing" where there are any. */
export function useShares(field: Field, { values, series }: FieldCounts, shown = values.length): Share[] {
  const t = useTranslations('charts');
  const textOf = useFieldText();
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  const shares: Omit<Share, 'count'>[] = [
    ...values.slice(0, shown).map(({ value }, rank) => ({
      label: textOf(field, value),
      counts: series.map((point) => point.values[rank] ?? 0),
      color: `var(--series-${rank})`,
      narrowing: { field: field.name, value },
    })),
    {
      label: t('other'),
      counts: series.map((point) => point.other + sum(point.values.slice(shown))),
      color: 'var(--series-other)',
      isRest: true,
    },
    {
      label: t('missing'),
      counts: series.map((point) => point.missing),
      color: 'var(--series-missing)',
      narrowing: { field: field.name, value: null },
      isRest: true,
    },
  ];
  return shares.map((share) => ({ ...share, count: sum(share.counts) })).filter(({ count }) => count > 0);
}

export function ValueBars({
  shares,
  total,
  colored = false,
}: {
  shares: Share[];
  total: number;
  colored?: boolean;
}): ReactNode {
  const format = useFormatter();
  return (
    <ul className="space-y-1.5">
      {shares.map(({ label, count, color, narrowing, isRest }) => (
        <li key={color} className="group">
          <div className="flex h-6 items-center gap-2">
            <span title={label} className={isRest ? 'truncate text-muted' : 'truncate'}>
              {narrowing ? <NarrowLink narrowings={[narrowing]}>{label}</NarrowLink> : label}
            </span>
            {narrowing && <ExcludeLink narrowing={narrowing} label={label} />}
            <span className="ml-auto text-xs text-muted tabular-nums">{format.number(count)}</span>
            <span className="w-10 shrink-0 text-right text-xs font-medium whitespace-nowrap tabular-nums">
              <Percent share={count / total} />
            </span>
          </div>
          <ShareBar share={count / total} color={colored || isRest ? color : 'var(--color-bar)'} />
        </li>
      ))}
    </ul>
  );
}

export function ShareBar({ share, color }: { share: number; color: string }): ReactNode {
  return (
    <div aria-hidden className="h-1 w-full min-w-12 rounded-full bg-subtle">
      {share > 0 && (
        <div className="h-full min-w-1 rounded-full" style={{ width: `${100 * share}%`, background: color }} />
      )}
    </div>
  );
}

export function Percent({ share }: { share: number }): ReactNode {
  return usePercent()(share);
}

/** Whole per cent, but never 0% for some or 100% for most. */
export function usePercent(): (share: number) => string {
  const format = useFormatter();
  const percent = (share: number): string => format.number(share, { style: 'percent' });
  return (share) => (share > 0 && share < 0.005 ? `<${percent(0.01)}` : percent(share < 1 ? Math.min(share, 0.99) : 1));
}
