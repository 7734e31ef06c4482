import { listMembers } from '@/src/projects/members';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return { items: await listMembers(project.id), nextCursor: null };
});
