import { ListFilter } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { use, type ReactNode } from 'react';
import { Percent, ShareBar } from '@/components/charts/value-bars';
import { FieldLabel, FieldValue } from '@/components/fields/field-value';
import { NarrowLink } from '@/components/search/narrow-link';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { Combinations } from '@/src/aggregation/combinations';
import type { Field } from '@/src/fields/field';

export function CombinationTable({ fields, counts }: { fields: Field[]; counts: Promise<Combinations> }): ReactNode {
  const t = useTranslations();
  const { total, combinations, other } = use(counts);
  if (total === 0) return null;
  return (
    <Card title={t('aggregation.combinations')}>
      <div className="overflow-x-auto">
        <table className="data-table whitespace-nowrap [&_td]:py-1">
          <thead>
            <tr>
              {fields.map((field) => (
                <th key={field.name} scope="col" className="max-w-64 truncate">
                  <FieldLabel field={field} />
                </th>
              ))}
              <th scope="col" className="text-right">
                {t('charts.occurrences')}
              </th>
              <th scope="col" className="w-1/4">
                {t('aggregation.share')}
              </th>
              <td className="w-0" />
            </tr>
          </thead>
          <tbody>
            {combinations.map(({ values, count }, row) => (
              <tr key={row}>
                {fields.map((field, index) => (
                  <td key={field.name} className="max-w-64 truncate">
                    {values[index] == null ? (
                      <NarrowLink narrowings={[{ field: field.name, value: null }]} className="text-muted">
                        {t('charts.missing')}
                      </NarrowLink>
                    ) : (
                      <FieldValue field={field} value={values[index]} />
                    )}
                  </td>
                ))}
                <CountCells count={count} total={total} color="var(--color-bar)" />
                <td>
                  <NarrowLink
                    narrowings={fields.map(({ name }, index) => ({ field: name, value: values[index] ?? null }))}
                    title={t('aggregation.narrowToCombination')}
                    aria-label={t('aggregation.narrowToCombination')}
                    className={button('icon', 'align-middle')}
                  >
                    <ListFilter />
                  </NarrowLink>
                </td>
              </tr>
            ))}
            {other > 0 && (
              <tr className="h-8 text-muted">
                <td colSpan={fields.length}>{t('aggregation.otherCombinations')}</td>
                <CountCells count={other} total={total} color="var(--series-other)" />
                <td />
              </tr>
            )}
          </tbody>
        </table>
      </div>
    </Card>
  );
}

function CountCells({ count, total, color }: { count: number; total: number; color: string }): ReactNode {
  return (
    <>
      <td className="text-right tabular-nums">{useFormatter().number(count)}</td>
      <td>
        <div className="flex items-center gap-3">
          <span className="w-10 shrink-0 text-xs font-medium tabular-nums">
            <Percent share={count / total} />
          </span>
          <ShareBar share={count / total} color={color} />
        </div>
      </td>
    </>
  );
}
