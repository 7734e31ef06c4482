import { z } from 'zod';
import { requireAdministrator } from '@/src/accounts/account';
import { listUsers } from '@/src/accounts/users';
import { pagingParameters } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({ query: z.object(pagingParameters) }, ({ account, query }) => {
  requireAdministrator(account);
  return listUsers(query);
});
