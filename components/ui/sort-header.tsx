import { clsx } from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { writeSorting, type Sorting } from '@/src/search/sorting';
import { QueryLink } from './address';

interface SortHeaderProps {
  by: string;
  /** The table's present order. */
  sorting: Sorting;
  /** Text reads from A; times and counts from the greatest. */
  ascendingFirst?: boolean;
  className?: string;
  children: ReactNode;
}

export function SortHeader({ by, sorting, ascendingFirst = false, className, children }: SortHeaderProps): ReactNode {
  const active = sorting.by === by;
  const [Arrow, direction] = sorting.descending
    ? ([ArrowDown, 'descending'] as const)
    : ([ArrowUp, 'ascending'] as const);
  return (
    <th scope="col" aria-sort={active ? direction : undefined} className={className}>
      <QueryLink
        set={{ sort: writeSorting({ by, descending: active ? !sorting.descending : !ascendingFirst }) }}
        className={clsx('inline-flex items-center gap-1 hover:text-ink', active && 'text-ink')}
      >
        {children}
        {active && <Arrow className="size-3 shrink-0" />}
      </QueryLink>
    </th>
  );
}
