import { keyOf, openBug } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { watcherShape } from '@/src/rest/shapes/bugs';
import { listOf } from '@/src/rest/shapes/common';
import { listWatchers } from '@/src/watching/watchers';

export const GET = restRoute(
  { summary: 'Who watches a bug', reply: listOf(watcherShape), query: pagingQuery },
  async ({ account, params, query }) => pageOf(await listWatchers(keyOf(await openBug(account, params))), query),
);
