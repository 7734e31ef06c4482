import { z } from 'zod';
import { requireProjectAdministrator } from '@/src/projects/access';
import { createKey, KEY_SCOPES, listKeys } from '@/src/projects/keys';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  const { project } = await openProject(account, params);
  return { items: await listKeys(project.id), nextCursor: null };
});

export const POST = restRoute(
  { body: z.strictObject({ scope: z.enum(KEY_SCOPES) }), status: 201 },
  async ({ account, params, body }) => {
    const scope = await openProject(account, params);
    await requireProjectAdministrator(scope);
    return createKey(scope.project.id, body.scope);
  },
);
