import { UserRound } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chips } from '@/components/annotations/chips';
import { Sparkline } from '@/components/charts/sparkline';
import { AllRowsCheckbox, ChoosableRow, RowCheckbox } from '@/components/triage/row-choice';
import { QueryLink } from '@/components/ui/address';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { SortHeader } from '@/components/ui/sort-header';
import { RelativeTime } from '@/components/ui/time';
import type { Chip } from '@/src/annotations/read';
import type { Bug } from '@/src/bugs/bug';
import type { BugSort } from '@/src/bugs/sorts';
import { stateOf } from '@/src/bugs/status';
import { TREND_PERIODS, type TrendPeriod, type Trends } from '@/src/bugs/trends';
import { cutText } from '@/src/report/text';
import type { Sorting } from '@/src/search/sorting';
import type { Person } from '@/src/triage/assignees';
import { ROW_CHARACTERS } from './bug-line';
import { Culprit } from './culprit';
import { SnoozeEnd, StatusBadge } from './status-badge';

const COLUMNS = {
  checkbox: 'w-8 pr-0!',
  trend: 'w-40 max-lg:hidden',
  count: 'w-24 text-right tabular-nums max-sm:w-20 max-sm:pr-4! max-sm:pl-0!',
  users: 'w-20 text-right tabular-nums max-sm:hidden',
  lastSeen: 'w-36 text-right max-sm:hidden',
  firstSeen: 'w-36 text-right max-md:hidden',
};

interface BugTableProps {
  bugs: Bug[];
  hrefOf: (bug: Bug) => string;
  sorting: Sorting<BugSort>;
  period: TrendPeriod;
  trendOf: Trends;
  people: Person[];
  chips: Map<number, Chip[]>;
  /** Rows say what the filters leave open, and have a checkbox for a reader who may change them. */
  shows: { status: boolean; environment: boolean; checkbox: boolean };
}

export function BugTable({ bugs, hrefOf, sorting, period, trendOf, people, chips, shows }: BugTableProps): ReactNode {
  const t = useTranslations('bugs');
  const format = useFormatter();
  return (
    <table className="data-table table-fixed">
      <thead>
        <tr>
          {shows.checkbox && (
            <td className={COLUMNS.checkbox}>
              <AllRowsCheckbox />
            </td>
          )}
          <th scope="col">{t('columns.bug')}</th>
          <th scope="col" className={COLUMNS.trend}>
            <span className="sr-only">{t('columns.trend')}</span>
            {(Object.keys(TREND_PERIODS) as TrendPeriod[]).map((each) => (
              <QueryLink
                key={each}
                set={{ trend: each }}
                aria-current={each === period || undefined}
                className="mr-3 hover:text-ink aria-[current]:text-ink"
              >
                {t(`periods.${each}`)}
              </QueryLink>
            ))}
          </th>
          {(['count', 'users', 'lastSeen', 'firstSeen'] as const).map((by) => (
            <SortHeader key={by} by={by} sorting={sorting} className={COLUMNS[by]}>
              {t(`columns.${by}`)}
            </SortHeader>
          ))}
        </tr>
      </thead>
      <tbody>
        {bugs.map((bug) => {
          const trend = trendOf(bug.number);
          return (
            <ChoosableRow key={bug.number} number={bug.number}>
              {shows.checkbox && (
                <td className={COLUMNS.checkbox}>
                  <RowCheckbox number={bug.number} />
                </td>
              )}
              <td className="relative">
                <div className="flex items-baseline gap-x-2 max-sm:flex-col">
                  <Link
                    href={hrefOf(bug)}
                    className="max-w-full shrink-0 truncate font-semibold after:absolute after:inset-0 hover:text-accent sm:max-w-[70%]"
                  >
                    {bug.className}
                  </Link>
                  <span className="max-w-full truncate">{cutText(bug.message, ROW_CHARACTERS)}</span>
                </div>
                <div className="mt-0.5 flex items-center gap-x-2 max-sm:flex-wrap">
                  <span className="text-xs text-muted tabular-nums">#{bug.number}</span>
                  <span className="text-xs text-muted sm:hidden">
                    <RelativeTime time={bug.lastSeen} />
                  </span>
                  {shows.status && <StatusBadge status={stateOf(bug)} />}
                  <SnoozeEnd snooze={bug.snooze} />
                  <span className="flex max-sm:hidden">
                    <Badge>{bug.client}</Badge>
                  </span>
                  {shows.environment && <Badge>{bug.environment}</Badge>}
                  <Culprit culprit={bug.culprit} />
                  {bug.assignee && (
                    <span className="flex shrink-0 items-center gap-1 text-xs text-muted sm:ml-auto">
                      <UserRound role="img" aria-label={t('facts.assignee')} className="size-3" />
                      <span className="max-w-32 truncate">
                        {people.find(({ email }) => email === bug.assignee)?.name ?? bug.assignee}
                      </span>
                    </span>
                  )}
                </div>
                <Chips chips={chips.get(bug.number)} />
              </td>
              <td className={COLUMNS.trend}>
                <Sparkline
                  counts={trend}
                  label={t('trendLabel', { total: trend.reduce((a, b) => a + b), period: t(`periods.${period}`) })}
                  className="h-7 w-full"
                />
              </td>
              <td className={`${COLUMNS.count} font-medium`}>{format.number(bug.occurrenceCount)}</td>
              <td className={COLUMNS.users}>
                {bug.userCount > 0 ? format.number(bug.userCount) : <span className="text-muted">–</span>}
              </td>
              <td className={COLUMNS.lastSeen}>
                <RelativeTime time={bug.lastSeen} />
              </td>
              <td className={`${COLUMNS.firstSeen} text-muted`}>
                <RelativeTime time={bug.firstSeen} />
              </td>
            </ChoosableRow>
          );
        })}
      </tbody>
    </table>
  );
}
