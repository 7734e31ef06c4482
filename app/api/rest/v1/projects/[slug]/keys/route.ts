import { z } from 'zod';
import { createKey, KEY_SCOPES, listKeys } from '@/src/projects/keys';
import { openAsAdministrator, openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { keyShape } from '@/src/rest/shapes/projects';

export const GET = restRoute(
  { summary: 'Intake keys', reply: listOf(keyShape), query: pagingQuery },
  async ({ account, params, query }) => pageOf(await listKeys(await openProject(account, params)), query),
);

export const POST = restRoute(
  { summary: 'Make an intake key', reply: keyShape, body: z.strictObject({ scope: z.enum(KEY_SCOPES) }), status: 201 },
  async ({ account, params, body }) => createKey(await openAsAdministrator(account, params), body.scope),
);
