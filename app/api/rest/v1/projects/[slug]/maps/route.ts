import { z } from 'zod';
import { listMaps } from '@/src/maps/list';
import { openProject } from '@/src/projects/scope';
import { pagingParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({ query: z.object(pagingParameters) }, async ({ account, params, query }) => {
  const { project } = await openProject(account, params);
  return listMaps(project.id, query);
});
