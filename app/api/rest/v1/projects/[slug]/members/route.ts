import { listMembers } from '@/src/projects/members';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { memberShape } from '@/src/rest/shapes/people';

export const GET = restRoute(
  { summary: 'Members', reply: listOf(memberShape), query: pagingQuery },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    return pageOf(await listMembers(project.id), query);
  },
);
