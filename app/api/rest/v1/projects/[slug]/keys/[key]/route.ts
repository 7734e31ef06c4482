import { requireProjectAdministrator } from '@/src/projects/access';
import { revokeKey } from '@/src/projects/keys';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const DELETE = restRoute({}, async ({ account, params }) => {
  const scope = await openProject(account, params);
  requireProjectAdministrator(scope);
  return revokeKey(scope.project.id, params.key);
});
