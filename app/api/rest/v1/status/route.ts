import { requireAdministrator } from '@/src/accounts/account';
import { workStatus } from '@/src/jobs/status';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, ({ account }) => {
  requireAdministrator(account);
  return workStatus();
});
