import { listTakeovers, takeOver, takeoverSchema } from '@/src/alerts/project-settings';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { takeoverShape } from '@/src/rest/shapes/alerts';
import { listOf } from '@/src/rest/shapes/common';

export const GET = restRoute(
  { summary: 'Whose blame mail goes to somebody else', reply: listOf(takeoverShape), query: pagingQuery },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    return pageOf(await listTakeovers(project.id), query);
  },
);

export const POST = restRoute(
  { summary: 'Take over the blame mail of an address', body: takeoverSchema, status: 204 },
  async ({ account, params, body }) => takeOver(await openProject(account, params), body.email),
);
