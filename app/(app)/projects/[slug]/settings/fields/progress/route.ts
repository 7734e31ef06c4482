import { rewriteProgress } from '@/src/project-fields/rewrite';
import { openProject } from '@/src/projects/scope';
import { pageRoute } from '@/src/web/route';

export const GET = pageRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return rewriteProgress(project.id);
});
