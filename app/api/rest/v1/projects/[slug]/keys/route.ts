import { z } from 'zod';
import { requireProjectAdministrator } from '@/src/projects/access';
import { createKey, KEY_SCOPES, listKeys } from '@/src/projects/keys';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  return { items: await listKeys(await openProject(account, params)), nextCursor: null };
});

export const POST = restRoute(
  { body: z.strictObject({ scope: z.enum(KEY_SCOPES) }), status: 201 },
  async ({ account, params, body }) => {
    const scope = await openProject(account, params);
    requireProjectAdministrator(scope);
    return createKey(scope.project.id, body.scope);
  },
);
