import { requireAdministrator } from '@/src/accounts/account';
import { retrySetAside } from '@/src/digest/inbox';
import { restRoute } from '@/src/rest/route';

export const POST = restRoute({}, async ({ account }) => {
  requireAdministrator(account);
  return { retried: await retrySetAside() };
});
