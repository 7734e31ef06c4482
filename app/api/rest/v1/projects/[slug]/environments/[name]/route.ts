import { requireProjectAdministrator } from '@/src/projects/access';
import { deleteEnvironment } from '@/src/projects/deletion';
import { environmentSchema, renameEnvironment } from '@/src/projects/environments';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const PATCH = restRoute({ body: environmentSchema }, async ({ account, params, body }) => {
  const scope = await openProject(account, params);
  requireProjectAdministrator(scope);
  await renameEnvironment(scope.project.id, params.name, body.name);
  return body;
});

export const DELETE = restRoute({ status: 204 }, async ({ account, params }) => {
  const scope = await openProject(account, params);
  requireProjectAdministrator(scope);
  await deleteEnvironment(scope.project.id, params.name);
});
