import { environmentSchema, listEnvironments } from '@/src/projects/environments';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';

export const GET = restRoute(
  { summary: 'Environments', reply: listOf(environmentSchema), query: pagingQuery },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    const environments = (await listEnvironments(project.id)).map((name) => ({ name }));
    return pageOf(environments, query);
  },
);
