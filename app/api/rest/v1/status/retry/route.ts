import { requireAdministrator } from '@/src/accounts/account';
import { retryFailedWork } from '@/src/jobs/status';
import { restRoute } from '@/src/rest/route';

export const POST = restRoute({}, async ({ account }) => {
  requireAdministrator(account);
  return { retried: await retryFailedWork() };
});
