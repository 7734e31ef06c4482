import type { z } from 'zod';
import type { Account } from '@/src/accounts/account';
import { readJson } from '@/src/http/body';
import { Refusal } from '@/src/http/refusal';
import { errorResponse, jsonResponse } from '@/src/http/respond';
import { validate } from '@/src/http/validate';
import { hasBrokenText } from '@/src/report/text';
import { readQuery, refuseUnknownParameters } from './parameters';

export interface Declaration<Query = z.ZodObject, Body = z.ZodType, Reply = z.ZodType> {
  /** For the OpenAPI document. */
  summary?: string;
  query?: Query;
  body?: Body;
  /** What the document shows in place of `body`, where the route can check that only later. */
  describedBody?: z.ZodType;
  /** Left out, the reply is empty or a file. */
  reply?: Reply;
  /** Of a success; 200 by default. */
  status?: number;
}

/** The names that a route's path may give its segments. */
export type Segment = 'slug' | 'bug' | 'number' | 'id' | 'key' | 'name' | 'email' | 'org';

interface Call<Query, Body, Caller> {
  account: Caller;
  params: Record<Segment, string>;
  query: Query;
  body: Body;
  /** For a route whose body is not JSON. */
  request: Request;
  /** Fires when the caller goes away before the reply is complete. */
  abandoned: AbortSignal;
}

export interface RouteHandler {
  (request: Request, context: { params: Promise<object> }): Promise<Response>;
  declaration: Declaration & { isOpen: boolean };
}

export type DefineRoute<Caller = Account> = <
  Query extends z.ZodObject,
  Body extends z.ZodType,
  Reply extends z.ZodType,
>(
  declaration: Declaration<Query, Body, Reply>,
  handle: (call: Call<z.output<Query>, z.output<Body>, Caller>) => Promise<NoInfer<z.output<Reply>>>,
) => RouteHandler;

interface Manner {
  /** Whether it takes no credential. */
  isOpen?: boolean;
  /** Whether it refuses a parameter that it does not know. */
  isStrict?: boolean;
}

/** Each route authenticates, parses its input, calls `handle`, and answers with what that gives or throws. */
export function routesBehind<Caller>(
  authenticate: (request: Request) => Promise<Caller>,
  { isOpen = false, isStrict = false }: Manner = {},
): DefineRoute<Caller> {
  return (declaration, handle) => {
    const { query, body, status } = declaration;
    const answer = async (request: Request, { params }: { params: Promise<object> }): Promise<Response> => {
      try {
        const account = await authenticate(request);
        const { searchParams } = new URL(request.url);
        if (isStrict) refuseUnknownParameters(query, searchParams);
        const result: unknown = await handle({
          account,
          params: (await params) as Record<Segment, string>,
          query: (query && validate(query, readQuery(query, searchParams))) as never,
          body: (body && validate(body, await readBody(request))) as never,
          request,
          abandoned: request.signal,
        });
        if (status === 204) return new Response(null, { status });
        return result instanceof Response ? result : jsonResponse(result, { status });
      } catch (error) {
        return errorResponse(error);
      }
    };
    return Object.assign(answer, { declaration: { ...declaration, isOpen } });
  };
}

async function readBody(request: Request): Promise<unknown> {
  const body = await readJson(request);
  if (!hasBrokenText(body)) return body;
  throw new Refusal(422, 'invalid_input', 'The body has a NUL or half a surrogate pair, which cannot be stored.');
}
