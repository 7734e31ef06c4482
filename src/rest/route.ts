import type { z } from 'zod';
import type { Account } from '@/src/accounts/account';
import { findAccountByToken } from '@/src/accounts/tokens';
import { readJson } from '@/src/http/body';
import { Refusal } from '@/src/http/refusal';
import { errorResponse, jsonResponse } from '@/src/http/respond';
import { validate } from '@/src/http/validate';
import { readQuery } from './parameters';

interface Declaration<Query extends z.ZodObject, Body extends z.ZodType> {
  query?: Query;
  body?: Body;
  /** Of a success; 200 by default. */
  status?: number;
}

interface Call<Query, Body> {
  account: Account;
  /** The segments that the route's path names. */
  params: Record<'slug' | 'bug' | 'id' | 'key', string>;
  query: Query;
  body: Body;
}

export type RouteHandler = (request: Request, context: { params: Promise<object> }) => Promise<Response>;

/** Checks the token, parses the input, calls `handle`, and answers with what it gives or throws. */
export function restRoute<Query extends z.ZodObject, Body extends z.ZodType>(
  { query, body, status }: Declaration<Query, Body>,
  handle: (call: Call<z.output<Query>, z.output<Body>>) => Promise<unknown>,
): RouteHandler {
  return async (request, { params }) => {
    try {
      const account = await authenticate(request);
      const result = await handle({
        account,
        params: (await params) as Call<never, never>['params'],
        query: (query && validate(query, readQuery(query, new URL(request.url).searchParams))) as z.output<Query>,
        body: (body && validate(body, await readJson(request))) as z.output<Body>,
      });
      return result instanceof Response ? result : jsonResponse(result, { status });
    } catch (error) {
      return errorResponse(error);
    }
  };
}

async function authenticate(request: Request): Promise<Account> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const account = token && (await findAccountByToken(token));
  if (account) return account;
  const cause = token
    ? "The API token is not known. A project's intake key is not a token."
    : 'Send an API token as "Authorization: Bearer TOKEN". `marrow token create` makes one.';
  throw new Refusal(401, 'unauthenticated', cause, { headers: { 'www-authenticate': 'Bearer' } });
}
