import { SearchX } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ROW_CHARACTERS } from '@/components/bugs/bug-line';
import { ExportMenu } from '@/components/search/export-menu';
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
import { cutText } from '@/src/report/text';
import { writeSorting } from '@/src/search/sorting';
import type { PageQuery } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { readListPage } from '@/src/web/selection';
import { OccurrenceTable } from './occurrence-table';
import { saveColumns } from './save-columns';

const PAGE_SIZE = 25;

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
    message: cutText(row.message, ROW_CHARACTERS),
    values: fields.map(({ name }) => valueOf(row, name)),
  }));
  const chosen = extra.map(({ name }) => name);
  const shown = {
    q: query.get('q'),
    since: selection.since?.toISOString(),
    until: selection.until?.toISOString(),
    sort: writeSorting(sorting),
    column: chosen,
  };
  const tools = (
    <>
      <FieldPicker
        label={t('chooseColumns')}
        parameter="column"
        chosen={chosen}
        except={[...LEADING_COLUMNS, ...standard.map(({ name }) => name)]}
        max={MAX_EXTRA_COLUMNS}
        onChoose={saveColumns.bind(null, project.slug)}
      />
      <ExportMenu
        path={paths.occurrencesExport(project.slug, selection.bugNumber)}
        parameters={shown}
        feed={
          selection.bugNumber === undefined ? undefined : paths.feed(project.slug, { bug: String(selection.bugNumber) })
        }
        disabled={rows.length === 0}
      />
    </>
  );
  return (
    <Card title={t('title')} aside={tools}>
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
