import { requireAdministrator } from '@/src/accounts/account';
import { inboxStatus } from '@/src/digest/inbox';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, ({ account }) => {
  requireAdministrator(account);
  return inboxStatus();
});
