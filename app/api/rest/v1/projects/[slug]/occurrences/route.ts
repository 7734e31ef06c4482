import { z } from 'zod';
import { listOccurrences } from '@/src/occurrences/list';
import { presentRow } from '@/src/occurrences/present';
import { openProjectOrBug } from '@/src/projects/scope';
import { pagingParameters } from '@/src/rest/paging';
import { occurrenceParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';
import { selectionFrom, sortingFrom } from '@/src/rest/selection';
import { listOf } from '@/src/rest/shapes/common';
import { rowShape } from '@/src/rest/shapes/occurrences';

const occurrencesQuery = z.object({ ...occurrenceParameters, ...pagingParameters });

export const GET = restRoute(
  { summary: 'Occurrences', reply: listOf(rowShape), query: occurrencesQuery },
  async ({ account, params, query }) => {
    const scope = await openProjectOrBug(account, params);
    const page = await listOccurrences(selectionFrom(scope, query), sortingFrom(scope.catalog, query.sort), query);
    return { ...page, items: page.items.map((row) => presentRow(row, scope.catalog)) };
  },
);
