import { shutOut } from '@/src/accounts/administration';
import { restRoute } from '@/src/rest/route';
import { userShape } from '@/src/rest/shapes/people';

export const POST = restRoute({ summary: 'Shut an account out', reply: userShape }, ({ account, params }) =>
  shutOut(account, params.id),
);
