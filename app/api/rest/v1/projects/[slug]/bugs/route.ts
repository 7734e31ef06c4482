import { z } from 'zod';
import { listBugs } from '@/src/bugs/list';
import { requireProjectMember } from '@/src/projects/access';
import { openProject } from '@/src/projects/scope';
import { pagingParameters } from '@/src/rest/paging';
import { bugParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';
import { bugFilterFrom } from '@/src/rest/selection';
import { bugShape } from '@/src/rest/shapes/bugs';
import { count, listOf } from '@/src/rest/shapes/common';
import { bulkChangesSchema, changeBugs } from '@/src/triage/change';

const bugsQuery = z.object({ ...bugParameters, ...pagingParameters });

export const GET = restRoute(
  { summary: 'Bugs', reply: listOf(bugShape), query: bugsQuery },
  async ({ account, params, query }) =>
    listBugs(bugFilterFrom(await openProject(account, params), query), query.sort, query),
);

export const PATCH = restRoute(
  { summary: 'Change several bugs', reply: z.object({ numbers: z.array(count) }), body: bulkChangesSchema },
  async ({ account, params, body }) => {
    const scope = await openProject(account, params);
    requireProjectMember(scope);
    return { numbers: await changeBugs(scope.project.id, body.numbers, body, account.id) };
  },
);
