import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Histogram } from '@/components/charts/histogram';
import { OccurrenceList } from '@/components/occurrences/occurrence-list';
import { FieldPicker } from '@/components/search/field-picker';
import { StreamedCard } from '@/components/ui/streamed-card';
import { combine } from '@/src/aggregation/combinations';
import { MAX_FIELDS, type Aggregate } from '@/src/aggregation/result';
import type { Field } from '@/src/fields/field';
import type { Selection } from '@/src/occurrences/selection';
import type { BugScope, ProjectScope } from '@/src/projects/scope';
import type { PageQuery } from '@/src/web/page-props';
import { CombinationTable } from './combination-table';
import { FieldChart } from './field-chart';
import { startCounting } from './start-counting';

interface AggregateViewProps {
  scope: ProjectScope | BugScope;
  selection: Selection;
  query: PageQuery;
  /** What to aggregate by until the reader chooses. */
  defaults: readonly string[];
}

/** The selected occurrences by up to four fields: each alone, in combination, and one by one. */
export async function AggregateView({ scope, selection, query, defaults }: AggregateViewProps): Promise<ReactNode> {
  const t = await getTranslations();
  const asked = query.getAll('by');
  const fields = scope.catalog
    .findAll(asked.length > 0 ? asked : defaults)
    .filter(({ aggregates }) => aggregates)
    .slice(0, MAX_FIELDS);
  const refused = asked.filter((name) => !scope.catalog.find(name)?.aggregates);
  const names = fields.map(({ name }) => name);
  const { overall, byField } = startCounting(selection, names);
  return (
    <>
      <Histogram counts={overall} scope={scope} />
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <FieldPicker parameter="by" chosen={names} max={MAX_FIELDS} label={t('aggregation.pick')} only="aggregating" />
        {refused.length > 0 ? (
          <p role="alert" className="min-w-0 wrap-anywhere text-danger">
            {t('aggregation.refused', { fields: refused.join(', ') })}
          </p>
        ) : (
          <p className="text-muted">{t('aggregation.hint')}</p>
        )}
      </div>
      <StreamedCard key={names.join()} title={t('aggregation.values')}>
        <FieldCharts fields={fields} counts={byField} />
      </StreamedCard>
      {names.length > 1 && (
        <StreamedCard key={`combined ${names.join()}`} title={t('aggregation.combinations')}>
          <CombinationTable fields={fields} counts={byField.then(() => combine(selection, names))} />
        </StreamedCard>
      )}
      <StreamedCard title={t('occurrences.list.title')}>
        <OccurrenceList scope={scope} selection={selection} query={query} />
      </StreamedCard>
    </>
  );
}

async function FieldCharts({ fields, counts }: { fields: Field[]; counts: Promise<Aggregate> }): Promise<ReactNode> {
  const { total, buckets, fields: counted } = await counts;
  if (total === 0) return null;
  return fields.map((field, index) => {
    const others = fields.filter((each) => each !== field).map(({ name }) => name);
    return (
      counted[index] && <FieldChart key={field.name} counts={counted[index]} {...{ field, total, buckets, others }} />
    );
  });
}
