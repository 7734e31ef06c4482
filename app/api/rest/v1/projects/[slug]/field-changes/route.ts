import { listChanges } from '@/src/project-fields/changes';
import { fieldSetOf } from '@/src/project-fields/stored';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { fieldChangeShape } from '@/src/rest/shapes/fields';

export const GET = restRoute(
  { summary: 'The latest changes to fields', reply: listOf(fieldChangeShape), query: pagingQuery },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    return pageOf(await listChanges(project.id, fieldSetOf(project)), query);
  },
);
