import { z } from 'zod';
import { setAdministrator } from '@/src/accounts/administration';
import { restRoute } from '@/src/rest/route';
import { userShape } from '@/src/rest/shapes/people';

export const PATCH = restRoute(
  { summary: 'Make or unmake an administrator', reply: userShape, body: z.strictObject({ isAdmin: z.boolean() }) },
  ({ account, params, body }) => setAdministrator(account, params.id, body.isAdmin),
);
