import { listVisibleProjects } from '@/src/projects/access';
import { createProject, describeProject, newProjectSchema } from '@/src/projects/projects';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account }) => {
  const projects = await listVisibleProjects(account);
  return { items: await Promise.all(projects.map(describeProject)), nextCursor: null };
});

export const POST = restRoute({ body: newProjectSchema, status: 201 }, async ({ account, body }) =>
  describeProject(await createProject(body, account)),
);
