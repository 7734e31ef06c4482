import { bugChangesSchema, updateBug } from '@/src/bugs/update';
import { requireProjectMember } from '@/src/projects/access';
import { openBug } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => (await openBug(account, params)).bug);

export const PATCH = restRoute({ body: bugChangesSchema }, async ({ account, params, body }) => {
  const scope = await openBug(account, params);
  requireProjectMember(scope);
  return updateBug(scope.project.id, scope.bug.number, body, account.id);
});
