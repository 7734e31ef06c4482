import type { Catalog } from '@/src/fields/catalog';
import { Refusal } from '@/src/http/refusal';
import { NEWEST_FIRST, readSorting, type OccurrenceSorting } from '@/src/occurrences/list';
import type { Selection } from '@/src/occurrences/selection';
import type { BugScope, ProjectScope } from '@/src/projects/scope';
import { compileParameters } from '@/src/search/compile';
import { parseSorting } from '@/src/search/sorting';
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

export function sortingFrom(catalog: Catalog, sort: string | undefined): OccurrenceSorting {
  if (sort === undefined) return NEWEST_FIRST;
  const sorting = readSorting(catalog, sort);
  if (sorting) return sorting;
  throw new Refusal(422, 'invalid_input', `sort: ${parseSorting(sort).by} is not "number" or a scalar field`, {
    fields: ['sort'],
  });
}
