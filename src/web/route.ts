import { Refusal } from '@/src/http/refusal';
import { routesBehind } from '@/src/rest/json-route';
import { currentAccount } from './session';

/** Defines a GET route that pages call with their session. Whatever changes something is a server action instead. */
export const pageRoute = routesBehind(async () => {
  const account = await currentAccount();
  if (!account) throw new Refusal(401, 'unauthenticated', 'Sign in first.');
  return account;
});
