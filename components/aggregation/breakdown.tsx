import { useTranslations } from 'next-intl';
import { use, type ReactNode } from 'react';
import { useShares, ValueBars } from '@/components/charts/value-bars';
import { FieldLabel } from '@/components/fields/field-value';
import { QueryLink } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { worthShowing } from '@/src/aggregation/breakdown';
import type { Aggregate, FieldCounts } from '@/src/aggregation/result';
import type { Field } from '@/src/fields/field';

const SHOWN_VALUES = 3;

/** The commonest values of a few fields. */
export function Breakdown({ fields, counts }: { fields: Field[]; counts: Promise<Aggregate> }): ReactNode {
  const t = useTranslations('aggregation.breakdown');
  const { total, fields: counted } = use(counts);
  const present = worthShowing(counted).flatMap((each) => {
    const field = fields.find(({ name }) => name === each.name);
    return field ? [{ field, counts: each }] : [];
  });
  const aside = (
    <QueryLink set={{ view: 'aggregate' }} className="font-medium link text-accent">
      {t('more')}
    </QueryLink>
  );
  if (total === 0) return null;
  return (
    <Card title={t('title')} aside={aside}>
      <div className="divide-y">
        {present.map((each) => (
          <FieldBreakdown key={each.field.name} {...each} total={total} />
        ))}
        {present.length === 0 && <p className="p-4 text-muted">{t('empty')}</p>}
      </div>
    </Card>
  );
}

function FieldBreakdown({ field, counts, total }: { field: Field; counts: FieldCounts; total: number }): ReactNode {
  // "Other" should never hide just one value.
  const shown = counts.values.length === SHOWN_VALUES + 1 ? counts.values.length : SHOWN_VALUES;
  return (
    <div className="px-4 pt-3 pb-4">
      <h3 className="mb-1 truncate text-xs font-medium text-muted">
        <FieldLabel field={field} />
      </h3>
      <ValueBars shares={useShares(field, counts, shown)} total={total} />
    </div>
  );
}
