import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFieldText } from '@/components/fields/format';
import { ExcludeLink, NarrowLink } from '@/components/search/narrow-link';
import type { FieldCounts } from '@/src/aggregation/result';
import type { Field } from '@/src/fields/field';
import type { Narrowing } from '@/src/search/narrowing';

export interface Share {
  label: string;
  count: number;
  color: string;
  /** "Other" has none. */
  narrowing?: Narrowing;
  /** Not a value, but "other" or "missing". */
  isRest?: boolean;
}

/** A field's commonest values, then "other" and "missing" where there are any. */
export function useShares(field: Field, { values, other, missing }: FieldCounts, shown = values.length): Share[] {
  const t = useTranslations('charts');
  const textOf = useFieldText();
  const folded = values.slice(shown).reduce((sum, { count }) => sum + count, 0);
  const shares: Share[] = [
    ...values.slice(0, shown).map(({ value, count }, rank) => ({
      label: textOf(field, value),
      count,
      color: `var(--series-${rank})`,
      narrowing: { field: field.name, value },
    })),
    { label: t('other'), count: other + folded, color: 'var(--series-other)', isRest: true },
    {
      label: t('missing'),
      count: missing,
      color: 'var(--series-missing)',
      narrowing: { field: field.name, value: null },
      isRest: true,
    },
  ];
  return shares.filter(({ count }) => count > 0);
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
          <div aria-hidden className="h-1 rounded-full bg-subtle">
            <div
              className="h-full min-w-1 rounded-full"
              style={{ width: `${(100 * count) / total}%`, background: colored || isRest ? color : 'var(--color-bar)' }}
            />
          </div>
        </li>
      ))}
    </ul>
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
