import type { Catalog } from '@/src/fields/catalog';
import { Refusal } from '@/src/http/refusal';
import { isSortable, NEWEST_FIRST } from '@/src/occurrences/list';
import type { Selection } from '@/src/occurrences/selection';
import type { BugScope, ProjectScope } from '@/src/projects/scope';
import { compileParameters } from '@/src/search/compile';
import { parseSorting, type Sorting } from '@/src/search/sorting';
import type { TimeRange } from '@/src/search/time';

export function selectionFrom(
  scope: ProjectScope | BugScope,
  query: TimeRange & { q?: string; where?: string[] },
): Selection {
  return {
    projectId: scope.project.id,
    bugNumber: 'bug' in scope ? scope.bug.number : undefined,
    conditions: compileParameters(query, scope),
    since: query.since,
    until: query.until,
  };
}

export function sortingFrom(catalog: Catalog, sort: string | undefined): Sorting {
  const sorting = sort === undefined ? NEWEST_FIRST : parseSorting(sort);
  if (isSortable(catalog, sorting.by)) return sorting;
  throw new Refusal(422, 'invalid_input', `sort: ${sorting.by} is not "number" or a scalar field`, {
    fields: ['sort'],
  });
}
