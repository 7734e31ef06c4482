import { requireProjectAdministrator } from '@/src/projects/access';
import { openProject } from '@/src/projects/scope';
import { removeRepository, repositorySchema, requireRepository, saveRepository } from '@/src/repository/settings';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return requireRepository(project.id);
});

export const PUT = restRoute({ body: repositorySchema }, async ({ account, params, body }) => {
  const scope = await openProject(account, params);
  requireProjectAdministrator(scope);
  await saveRepository(scope.project.id, body);
  return requireRepository(scope.project.id);
});

export const DELETE = restRoute({}, async ({ account, params }) => {
  const scope = await openProject(account, params);
  requireProjectAdministrator(scope);
  await removeRepository(scope.project.id);
  return new Response(null, { status: 204 });
});
