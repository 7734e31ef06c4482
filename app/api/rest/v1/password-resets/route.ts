import { z } from 'zod';
import { issueReset } from '@/src/accounts/passwords';
import { emailSchema } from '@/src/accounts/users';
import { settings } from '@/src/config/settings';
import { restRoute } from '@/src/rest/route';
import { oneTimeLinkShape } from '@/src/rest/shapes/people';
import { paths } from '@/src/web/paths';

export const POST = restRoute(
  { summary: 'Make a reset link', reply: oneTimeLinkShape, body: z.strictObject({ email: emailSchema }), status: 201 },
  async ({ account, body }) => {
    const reset = await issueReset(body.email, account);
    return { ...reset, link: settings().url + paths.reset(reset.token) };
  },
);
