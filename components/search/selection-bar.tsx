import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { SearchProblem } from '@/src/search/syntax';
import type { TimeRange } from '@/src/search/time';
import { RangePicker } from './range-picker';
import { SearchBox } from './search-box';

/** The search and the time range that all of a page's charts and tables follow. */
export function SelectionBar({
  range: { since, until },
  problem,
}: {
  range: TimeRange;
  problem: SearchProblem | null;
}): ReactNode {
  const t = useTranslations('occurrences');
  return (
    <div className="flex flex-wrap items-start gap-2">
      <SearchBox placeholder={t('searchPlaceholder')} problem={problem} />
      <RangePicker range={{ since, until }} />
    </div>
  );
}
