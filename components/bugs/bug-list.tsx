import { CircleCheck, SearchX } from 'lucide-react';
import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ChipCounts } from '@/components/annotations/chips';
import { ExportMenu } from '@/components/search/export-menu';
import { FaultySearch } from '@/components/search/faulty-search';
import { SearchBox } from '@/components/search/search-box';
import { KeyHints } from '@/components/triage/key-hints';
import { ListTriage } from '@/components/triage/list-triage';
import { RowChoice } from '@/components/triage/row-choice';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { QueryMenu } from '@/components/ui/menu';
import { Pager } from '@/components/ui/pager';
import { Tabs } from '@/components/ui/tabs';
import { chipsOfBugs, countBugsByValue } from '@/src/annotations/read';
import { countBugsByState, filterOfState, listBugs, onBugsAlone } from '@/src/bugs/list';
import { BUG_SORTS, DEFAULT_BUG_SORTING, parseBugSorting } from '@/src/bugs/sorts';
import { BUG_STATES } from '@/src/bugs/status';
import { bugTrends } from '@/src/bugs/trends';
import { isProjectMember } from '@/src/projects/access';
import { listEnvironments } from '@/src/projects/environments';
import type { ProjectScope } from '@/src/projects/scope';
import { occurrenceTerms } from '@/src/search/compile';
import { termsOf } from '@/src/search/narrowing';
import { writeSorting } from '@/src/search/sorting';
import { listAssignees } from '@/src/triage/assignees';
import { oneOf, type PageQuery } from '@/src/web/page-props';
import { paths, withParameters } from '@/src/web/paths';
import { readListPage, readSelection } from '@/src/web/selection';
import { BugTable } from './bug-table';

const COUNTED_VALUES = 16;
const STATUS_TABS = [...BUG_STATES, 'all'] as const;

export async function BugList({ scope, query }: { scope: ProjectScope; query: PageQuery }): Promise<ReactNode> {
  const [t, format] = await Promise.all([getTranslations('bugs'), getFormatter()]);
  const { id: projectId, slug } = scope.project;
  const { selection, problem } = readSelection(scope, query);
  const search = query.get('q') ?? '';
  // `is:fixed` would find nothing among the open bugs.
  const tab =
    oneOf(STATUS_TABS, query.get('status')) ?? (termsOf(search).some(({ field }) => field === 'is') ? 'all' : 'open');
  const state = tab === 'all' ? {} : filterOfState(tab);
  const environment = query.get('environment')?.toLowerCase();
  const sorting = parseBugSorting(query.get('sort') ?? '') ?? DEFAULT_BUG_SORTING;
  const period = oneOf(['24h', '30d'], query.get('trend')) ?? '30d';

  const filter = { projectId, environment, conditions: await onBugsAlone(projectId, selection.conditions) };
  const [page, counts, environments, people] = await Promise.all([
    readListPage(query, (paging) => listBugs({ ...filter, ...state }, sorting, paging)),
    countBugsByState(filter),
    listEnvironments(projectId),
    listAssignees(scope),
  ]);
  const numbers = page.items.map(({ number }) => number);
  const [trendOf, chips, chipCounts] = await Promise.all([
    bugTrends(projectId, numbers, period),
    chipsOfBugs(projectId, numbers),
    countBugsByValue({ ...filter, ...state }, COUNTED_VALUES),
  ]);
  const mayTriage = isProjectMember(scope);
  const carried = problem ? '' : occurrenceTerms(search, scope);
  const tabs = STATUS_TABS.map((each) => ({
    label: t(`status.${each}`),
    count: problem
      ? undefined
      : format.number(each === 'all' ? [...counts.values()].reduce((a, b) => a + b, 0) : (counts.get(each) ?? 0)),
    set: { status: each },
    current: each === tab,
  }));

  return (
    <>
      <h1 className="sr-only">{t('title')}</h1>
      <div className="flex flex-wrap items-start gap-2">
        <SearchBox placeholder={t('searchPlaceholder')} problem={problem} />
        <QueryMenu
          label={t('environment')}
          parameter="environment"
          value={environment ?? ''}
          choices={[
            { value: '', label: t('allEnvironments') },
            ...environments.map((name) => ({ value: name, label: name })),
          ]}
        />
        <QueryMenu
          label={t('sortBy')}
          parameter="sort"
          value={sorting.by}
          choices={BUG_SORTS.map((value) => ({ value, label: t(`columns.${value}`) }))}
        />
        <ExportMenu
          path={paths.bugsExport(slug)}
          feed={paths.feed(slug, { environment })}
          parameters={{
            q: search,
            environment,
            status: state.status,
            snoozed: state.snoozed?.toString(),
            sort: writeSorting(sorting),
          }}
          disabled={page.items.length === 0}
        />
      </div>
      <Card>
        <Tabs label={t('statusFilter')} tabs={tabs} className="px-4" />
        <ChipCounts counts={chipCounts} />
        {page.items.length > 0 ? (
          <RowChoice key={[tab, search, environment, query.get('cursor')].join()} numbers={numbers}>
            <BugTable
              bugs={page.items}
              hrefOf={({ number }) => withParameters(paths.bug(slug, number), { q: carried })}
              shows={{
                status: tab === 'all',
                environment: !environment && environments.length > 1,
                checkbox: mayTriage,
              }}
              {...{ sorting, period, trendOf, people, chips }}
            />
            {mayTriage && (
              <ListTriage
                slug={slug}
                people={people}
                bugs={page.items.map(({ number, status, snooze, assignee, blame }) => ({
                  number,
                  status,
                  snooze,
                  assignee,
                  blame,
                }))}
              />
            )}
          </RowChoice>
        ) : problem ? (
          <FaultySearch />
        ) : tab === 'open' && !search && !environment ? (
          <EmptyState icon={CircleCheck} title={t('noneOpen.title')} hint={t('noneOpen.hint')} />
        ) : (
          <EmptyState icon={SearchX} title={t('noneFound.title')} hint={t('noneFound.hint')}>
            <QueryLink set={{ q: null, environment: null, status: 'all' }} className={button()}>
              {t('noneFound.clear')}
            </QueryLink>
          </EmptyState>
        )}
        <Pager page={page} scrollToTop />
      </Card>
      {mayTriage && numbers.length > 0 && <KeyHints />}
    </>
  );
}
