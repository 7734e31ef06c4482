import { requireProjectAdministrator } from '@/src/projects/access';
import { openProject } from '@/src/projects/scope';
import { refreshRepository, requireRepository } from '@/src/repository/settings';
import { restRoute } from '@/src/rest/route';

export const POST = restRoute({ status: 202 }, async ({ account, params }) => {
  const scope = await openProject(account, params);
  requireProjectAdministrator(scope);
  const repository = await requireRepository(scope.project.id);
  await refreshRepository(scope.project.id);
  return { ...repository, fetching: true };
});
