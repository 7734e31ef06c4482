import { parseSorting, type Sorting } from '@/src/search/sorting';

export const BUG_SORTS = ['lastSeen', 'firstSeen', 'count', 'users'] as const;
export type BugSort = (typeof BUG_SORTS)[number];

export const DEFAULT_BUG_SORTING: Sorting<BugSort> = { by: 'lastSeen', descending: true };

export function parseBugSorting(text: string): Sorting<BugSort> | null {
  const { by, descending } = parseSorting(text);
  const known = BUG_SORTS.find((sort) => sort === by);
  return known ? { by: known, descending } : null;
}
