import { bugListVersion } from '@/src/bugs/list';
import { openProject } from '@/src/projects/scope';
import { pageRoute } from '@/src/web/route';

export const GET = pageRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return new Response(await bugListVersion(project.id));
});
