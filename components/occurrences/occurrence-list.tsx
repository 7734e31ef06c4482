import { SearchX } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { FaultySearch } from '@/components/search/faulty-search';
import { FieldPicker } from '@/components/search/field-picker';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Pager } from '@/components/ui/pager';
import { LEADING_COLUMNS, MAX_EXTRA_COLUMNS, rememberedColumns, tableFields } from '@/src/occurrences/columns';
import { listOccurrences, NEWEST_FIRST, readSorting, valueOf } from '@/src/occurrences/list';
import type { Selection } from '@/src/occurrences/selection';
import type { BugScope, ProjectScope } from '@/src/projects/scope';
import { NOTHING_MATCHES } from '@/src/search/conditions';
import type { PageQuery } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { readListPage } from '@/src/web/selection';
import { OccurrenceTable } from './occurrence-table';
import { saveColumns } from './save-columns';

const PAGE_SIZE = 25;
const MESSAGE_CHARACTERS = 300;

interface OccurrenceListProps {
  scope: ProjectScope | BugScope;
  selection: Selection;
  query: PageQuery;
}

export async function OccurrenceList({ scope, selection, query }: OccurrenceListProps): Promise<ReactNode> {
  const t = await getTranslations('occurrences.list');
  const { project, catalog } = scope;
  const sorting = readSorting(catalog, query.get('sort') ?? '') ?? NEWEST_FIRST;
  const page = await readListPage(query, (paging) => listOccurrences(selection, sorting, paging), PAGE_SIZE);
  const names = query.get('column') ? query.getAll('column') : await rememberedColumns(scope);
  const { standard, extra } = tableFields(scope, names);
  const fields = [...standard, ...extra];
  const rows = page.items.map((row) => ({
    path: paths.occurrence(project.slug, row.bugNumber, row.number),
    number: row.number,
    bug: 'bug' in scope ? null : { number: row.bugNumber, path: paths.bug(project.slug, row.bugNumber) },
    occurredAt: row.occurredAt,
    message: row.message.slice(0, MESSAGE_CHARACTERS).toWellFormed(),
    values: fields.map(({ name }) => valueOf(row, name)),
  }));
  const faulty = selection.conditions === NOTHING_MATCHES;
  const tools = (
    <FieldPicker
      label={t('chooseColumns')}
      parameter="column"
      chosen={extra.map(({ name }) => name)}
      except={[...LEADING_COLUMNS, ...standard.map(({ name }) => name)]}
      max={MAX_EXTRA_COLUMNS}
      onChoose={saveColumns.bind(null, project.slug)}
    />
  );
  return (
    <Card title={t('title')} aside={tools}>
      {rows.length > 0 ? (
        <OccurrenceTable rows={rows} fields={fields} sorting={sorting} />
      ) : faulty ? (
        <FaultySearch />
      ) : (
        <EmptyState icon={SearchX} title={t('noneFound')} hint={t('noneFoundHint')}>
          <QueryLink set={{ q: null, since: null, until: null }} className={button()}>
            {t('showAll')}
          </QueryLink>
        </EmptyState>
      )}
      <Pager page={page} />
    </Card>
  );
}
