import { SearchX } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Pager } from '@/components/ui/pager';
import { findClient } from '@/src/clients/built-in';
import { isSortable, listOccurrences, NEWEST_FIRST, valueOf } from '@/src/occurrences/list';
import type { Selection } from '@/src/occurrences/selection';
import type { BugScope } from '@/src/projects/scope';
import { parseSorting } from '@/src/search/sorting';
import type { PageQuery } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { readListPage } from '@/src/web/selection';
import { OccurrenceTable } from './occurrence-table';

const PAGE_SIZE = 25;
const MESSAGE_CHARACTERS = 300;

interface OccurrenceListProps {
  scope: BugScope;
  selection: Selection;
  query: PageQuery;
}

export async function OccurrenceList({ scope, selection, query }: OccurrenceListProps): Promise<ReactNode> {
  const t = await getTranslations('occurrences.list');
  const { project, catalog } = scope;
  const asked = parseSorting(query.get('sort') ?? '');
  const sorting = isSortable(catalog, asked.by) ? asked : NEWEST_FIRST;
  const page = await readListPage(query, (paging) => listOccurrences(selection, sorting, paging), PAGE_SIZE);
  const fields = catalog.columnsFor(findClient(scope.bug.client));
  const rows = page.items.map((row) => ({
    path: paths.occurrence(project.slug, row.bugNumber, row.number),
    number: String(row.number),
    occurredAt: row.occurredAt,
    message: row.message.slice(0, MESSAGE_CHARACTERS).toWellFormed(),
    values: fields.map(({ name }) => valueOf(row, name)),
  }));
  return (
    <Card title={t('title')}>
      {rows.length > 0 ? (
        <OccurrenceTable rows={rows} fields={fields} sorting={sorting} />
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
