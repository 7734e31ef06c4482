import { listEnvironments } from '@/src/projects/environments';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return { items: (await listEnvironments(project.id)).map((name) => ({ name })), nextCursor: null };
});
