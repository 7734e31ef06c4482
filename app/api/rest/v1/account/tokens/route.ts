import { createToken, listTokens, newTokenSchema } from '@/src/accounts/tokens';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account }) => ({ items: await listTokens(account), nextCursor: null }));

export const POST = restRoute({ body: newTokenSchema, status: 201 }, ({ account, body }) =>
  createToken(account, body.name),
);
