import { z } from 'zod';
import { listBugs } from '@/src/bugs/list';
import { BUG_SORTS, DEFAULT_BUG_SORTING, parseBugSorting } from '@/src/bugs/sorts';
import { BUG_STATUSES } from '@/src/bugs/status';
import { openProject } from '@/src/projects/scope';
import { pagingParameters, parsedBy, searchParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';
import { compileParameters } from '@/src/search/compile';

const bugsQuery = z.object({
  environment: z.string().optional(),
  status: z.enum(BUG_STATUSES).optional(),
  sort: parsedBy(parseBugSorting, `one of ${BUG_SORTS.join(', ')}`).default(DEFAULT_BUG_SORTING),
  ...searchParameters,
  ...pagingParameters,
});

export const GET = restRoute({ query: bugsQuery }, async ({ account, params, query }) => {
  const scope = await openProject(account, params);
  return listBugs(
    { ...query, projectId: scope.project.id, conditions: compileParameters(query, scope) },
    query.sort,
    query,
  );
});
