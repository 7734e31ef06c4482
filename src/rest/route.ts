import type { Account } from '@/src/accounts/account';
import { findAccountByToken } from '@/src/accounts/tokens';
import { Refusal } from '@/src/http/refusal';
import { routesBehind } from './json-route';

export async function accountOfToken(request: Request): Promise<Account> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const account = token && (await findAccountByToken(token));
  if (account) return account;
  const cause = token
    ? "The API token is not known. A project's intake key is not a token."
    : 'Send an API token as "Authorization: Bearer TOKEN". `marrow token create` makes one.';
  throw new Refusal(401, 'unauthenticated', cause, { headers: { 'www-authenticate': 'Bearer' } });
}

/** Defines a route of the REST API, which takes an API token. */
export const restRoute = routesBehind(accountOfToken, { isStrict: true });

/** Defines a route for somebody who cannot sign in yet. The token of a one-time link in its body is their warrant. */
export const linkRoute = routesBehind(() => Promise.resolve(null), { isOpen: true, isStrict: true });
