import { z } from 'zod';
import { readHistory } from '@/src/bugs/history';
import { openBug } from '@/src/projects/scope';
import { pagingParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({ query: z.object(pagingParameters) }, async ({ account, params, query }) => {
  const { project, bug } = await openBug(account, params);
  return readHistory({ projectId: project.id, number: bug.number }, query);
});
