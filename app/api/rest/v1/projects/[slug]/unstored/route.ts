import { listUnstored } from '@/src/intake/counts';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { unstoredShape } from '@/src/rest/shapes/projects';

export const GET = restRoute(
  { summary: 'What was refused or dropped', reply: listOf(unstoredShape), query: pagingQuery },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    return pageOf(await listUnstored(project.id), query);
  },
);
