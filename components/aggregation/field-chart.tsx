import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SeriesChart } from '@/components/charts/series-chart';
import { useShares, ValueBars } from '@/components/charts/value-bars';
import { useFieldLabel } from '@/components/fields/format';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { Card, CardNote } from '@/components/ui/card';
import type { Aggregate, FieldCounts } from '@/src/aggregation/result';
import type { Field } from '@/src/fields/field';

interface FieldChartProps extends Pick<Aggregate, 'total' | 'buckets'> {
  field: Field;
  counts: FieldCounts;
  /** The fields that stay if this one is removed. */
  others: string[];
}

/** A field's commonest values as bars, which are also the legend of its series over time. */
export function FieldChart({ field, counts, total, buckets, others }: FieldChartProps): ReactNode {
  const t = useTranslations('aggregation');
  const label = useFieldLabel()(field);
  const shares = useShares(field, counts);
  const remove = t('remove', { field: label });
  const aside = others.length > 0 && (
    <QueryLink set={{ by: others }} title={remove} aria-label={remove} className={button('icon', '-mr-1.5')}>
      <X />
    </QueryLink>
  );
  return (
    <Card title={label} aside={aside}>
      {counts.values.length === 0 ? (
        <CardNote>{t('noValues', { field: field.name })}</CardNote>
      ) : (
        <div className="grid grid-cols-1 md:grid-cols-[21rem_minmax(0,1fr)]">
          <div className="px-4 pt-2.5 pb-4 max-md:border-b md:border-r">
            <ValueBars shares={shares} total={total} colored />
          </div>
          <SeriesChart
            title={t('overTime', { field: label })}
            buckets={buckets}
            series={shares}
            height={Math.max(170, shares.length * 34 + 4)}
          />
        </div>
      )}
    </Card>
  );
}
