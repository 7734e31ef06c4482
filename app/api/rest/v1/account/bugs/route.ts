import { z } from 'zod';
import { listOwnBugs, RELATIONS } from '@/src/personal/own-bugs';
import { pagingParameters } from '@/src/rest/paging';
import { bugParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';
import { ownBugShape } from '@/src/rest/shapes/bugs';
import { listOf } from '@/src/rest/shapes/common';

const parameters = z.object({
  relation: z.enum(RELATIONS).optional(),
  status: bugParameters.status,
  snoozed: bugParameters.snoozed,
  ...pagingParameters,
});

export const GET = restRoute(
  { summary: 'Bugs that you have, caused or watch', reply: listOf(ownBugShape), query: parameters },
  ({ account, query }) => listOwnBugs(account, query, query),
);
