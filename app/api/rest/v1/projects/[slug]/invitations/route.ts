import { settings } from '@/src/config/settings';
import { invite, listInvitations, newInvitationSchema } from '@/src/projects/invitations';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';
import { paths } from '@/src/web/paths';

export const GET = restRoute({}, async ({ account, params }) => ({
  items: await listInvitations(await openProject(account, params)),
  nextCursor: null,
}));

export const POST = restRoute({ body: newInvitationSchema, status: 201 }, async ({ account, params, body }) => {
  const invitation = await invite(await openProject(account, params), body);
  return { ...invitation, link: settings().url + paths.invitation(invitation.token) };
});
