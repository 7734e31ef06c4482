import { openProject } from '@/src/projects/scope';
import { describeRepository } from '@/src/repository/settings';
import { pageRoute } from '@/src/web/route';

export const GET = pageRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return new Response(String((await describeRepository(project.id))?.fetching));
});
