import { z } from 'zod';
import { acceptInvitation } from '@/src/projects/invitations';
import { restRoute } from '@/src/rest/route';

export const POST = restRoute({ body: z.strictObject({ token: z.string() }) }, ({ account, body }) =>
  acceptInvitation(body.token, account),
);
