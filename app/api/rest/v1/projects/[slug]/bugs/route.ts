import { z } from 'zod';
import { listBugs } from '@/src/bugs/list';
import { openProject } from '@/src/projects/scope';
import { bugParameters, pagingParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';
import { bugFilterFrom } from '@/src/rest/selection';

const bugsQuery = z.object({ ...bugParameters, ...pagingParameters });

export const GET = restRoute({ query: bugsQuery }, async ({ account, params, query }) =>
  listBugs(bugFilterFrom(await openProject(account, params), query), query.sort, query),
);
