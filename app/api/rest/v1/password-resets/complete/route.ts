import { resetPassword, resetSchema } from '@/src/accounts/passwords';
import { linkRoute } from '@/src/rest/route';

export const POST = linkRoute({ body: resetSchema, status: 204 }, ({ body }) => resetPassword(body));
