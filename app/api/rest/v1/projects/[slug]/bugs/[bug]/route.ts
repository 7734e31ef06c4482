import { bugChangesSchema, updateBug } from '@/src/bugs/update';
import { openBug } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => (await openBug(account, params)).bug);

export const PATCH = restRoute({ body: bugChangesSchema }, async ({ account, params, body }) => {
  const { project, bug } = await openBug(account, params);
  return updateBug(project.id, bug.number, body, account.id);
});
