import { listAttributes } from '@/src/annotations/attributes';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { attributeShape } from '@/src/rest/shapes/bugs';
import { listOf, texts } from '@/src/rest/shapes/common';

export const GET = restRoute(
  {
    summary: 'Attributes that are seeded or in use',
    reply: listOf(attributeShape.extend({ inUse: texts })),
    query: pagingQuery,
  },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    return pageOf(await listAttributes(project.id), query);
  },
);
