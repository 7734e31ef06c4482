import { openBug } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { mergedBugShape } from '@/src/rest/shapes/bugs';
import { listOf } from '@/src/rest/shapes/common';
import { listMerged } from '@/src/triage/merge';

export const GET = restRoute(
  { summary: 'The bugs merged into this one', reply: listOf(mergedBugShape), query: pagingQuery },
  async ({ account, params, query }) => {
    const { project, bug } = await openBug(account, params);
    return pageOf(await listMerged(project.id, bug.number), query);
  },
);
