import { requireProjectAdministrator } from '@/src/projects/access';
import { codePathsSchema, saveCodePaths } from '@/src/projects/code-paths';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return codePathsSchema.parse(project);
});

export const PUT = restRoute({ body: codePathsSchema }, async ({ account, params, body }) => {
  const scope = await openProject(account, params);
  requireProjectAdministrator(scope);
  await saveCodePaths(scope.project.id, body);
  return body;
});
