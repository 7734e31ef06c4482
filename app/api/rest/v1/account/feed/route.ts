import { readFeed } from '@/src/personal/own-bugs';
import { pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { feedEntryShape } from '@/src/rest/shapes/history';

export const GET = restRoute(
  { summary: 'What happened to your bugs', reply: listOf(feedEntryShape), query: pagingQuery },
  ({ account, query }) => readFeed(account, query),
);
