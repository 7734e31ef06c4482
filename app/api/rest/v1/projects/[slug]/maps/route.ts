import { listMaps } from '@/src/maps/list';
import { openProject } from '@/src/projects/scope';
import { pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { mapShape } from '@/src/rest/shapes/projects';

export const GET = restRoute(
  { summary: 'Maps', reply: listOf(mapShape), query: pagingQuery },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    return listMaps(project.id, query);
  },
);
