import { signUpByInvitation, signUpSchema } from '@/src/projects/invitations';
import { linkRoute } from '@/src/rest/route';

export const POST = linkRoute({ body: signUpSchema, status: 201 }, ({ body }) => signUpByInvitation(body));
