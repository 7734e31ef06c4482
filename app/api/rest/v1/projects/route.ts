import { pageOfVisibleProjects } from '@/src/projects/access';
import { createProject, describeProject, newProjectSchema } from '@/src/projects/projects';
import { pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { projectShape } from '@/src/rest/shapes/projects';

export const GET = restRoute(
  { summary: 'Projects', reply: listOf(projectShape), query: pagingQuery },
  async ({ account, query }) => {
    const page = await pageOfVisibleProjects(account, query);
    return { ...page, items: await Promise.all(page.items.map(describeProject)) };
  },
);

export const POST = restRoute(
  { summary: 'Make a project', reply: projectShape, body: newProjectSchema, status: 201 },
  async ({ account, body }) => describeProject({ project: await createProject(body, account), role: 'owner' }),
);
