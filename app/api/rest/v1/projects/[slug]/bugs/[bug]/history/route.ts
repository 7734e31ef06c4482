import { readTimeline } from '@/src/bugs/timeline';
import { keyOf, openBug } from '@/src/projects/scope';
import { pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { historyEntryShape } from '@/src/rest/shapes/history';

export const GET = restRoute(
  { summary: 'What happened to a bug', reply: listOf(historyEntryShape), query: pagingQuery },
  async ({ account, params, query }) => readTimeline(keyOf(await openBug(account, params)), query),
);
