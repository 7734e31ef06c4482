import { requireProjectAdministrator } from '@/src/projects/access';
import { maskingSchema, saveMasking } from '@/src/projects/masking';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return maskingSchema.parse(project);
});

export const PUT = restRoute({ body: maskingSchema }, async ({ account, params, body }) => {
  const scope = await openProject(account, params);
  requireProjectAdministrator(scope);
  await saveMasking(scope.project.id, body);
  return body;
});
