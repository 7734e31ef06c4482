import { createToken, listTokens, newTokenSchema } from '@/src/accounts/tokens';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf, text } from '@/src/rest/shapes/common';
import { tokenShape } from '@/src/rest/shapes/people';

export const GET = restRoute(
  { summary: 'Your API tokens', reply: listOf(tokenShape), query: pagingQuery },
  async ({ account, query }) => pageOf(await listTokens(account), query),
);

export const POST = restRoute(
  { summary: 'Make an API token', reply: tokenShape.extend({ token: text }), body: newTokenSchema, status: 201 },
  ({ account, body }) => createToken(account, body.name),
);
