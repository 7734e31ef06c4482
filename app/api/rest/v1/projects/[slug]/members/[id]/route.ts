import { z } from 'zod';
import { changeRole, removeMember } from '@/src/projects/members';
import { ROLES } from '@/src/projects/roles';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const PATCH = restRoute({ body: z.strictObject({ role: z.enum(ROLES) }) }, async ({ account, params, body }) =>
  changeRole(await openProject(account, params), params.id, body.role),
);

export const DELETE = restRoute({ status: 204 }, async ({ account, params }) =>
  removeMember(await openProject(account, params), params.id),
);
