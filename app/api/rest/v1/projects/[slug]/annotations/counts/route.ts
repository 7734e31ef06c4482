import { z } from 'zod';
import { countBugsByValue } from '@/src/annotations/read';
import { MAX_PAGE_SIZE } from '@/src/db/keyset';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingParameters } from '@/src/rest/paging';
import { bugParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';
import { bugFilterFrom } from '@/src/rest/selection';
import { count, listOf, text } from '@/src/rest/shapes/common';

export const GET = restRoute(
  {
    summary: 'Count bugs by annotation',
    reply: listOf(z.object({ attribute: text, value: text, count })),
    query: z.object({ ...bugParameters, ...pagingParameters }).omit({ sort: true }),
  },
  async ({ account, params, query }) => {
    const filter = bugFilterFrom(await openProject(account, params), query);
    return pageOf(await countBugsByValue(filter, MAX_PAGE_SIZE), query);
  },
);
