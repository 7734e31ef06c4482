import { listComments } from '@/src/comments/read';
import { addComment, commentSchema } from '@/src/comments/write';
import { keyOf, openBug } from '@/src/projects/scope';
import { pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { commentShape } from '@/src/rest/shapes/bugs';
import { listOf } from '@/src/rest/shapes/common';

export const GET = restRoute(
  { summary: 'A bug’s comments', reply: listOf(commentShape), query: pagingQuery },
  async ({ account, params, query }) => listComments(keyOf(await openBug(account, params)), query),
);

export const POST = restRoute(
  { summary: 'Comment on a bug', reply: commentShape, body: commentSchema, status: 201 },
  async ({ account, params, body }) => addComment(await openBug(account, params), body),
);
