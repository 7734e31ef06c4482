import { requireAdministrator } from '@/src/accounts/account';
import { listUsers } from '@/src/accounts/users';
import { pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { userShape } from '@/src/rest/shapes/people';

export const GET = restRoute(
  { summary: 'All accounts', reply: listOf(userShape), query: pagingQuery },
  ({ account, query }) => {
    requireAdministrator(account);
    return listUsers(query);
  },
);
