import { settings } from '@/src/config/settings';
import { invite, listInvitations, newInvitationSchema } from '@/src/projects/invitations';
import { openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { listOf } from '@/src/rest/shapes/common';
import { invitationShape, oneTimeLinkShape } from '@/src/rest/shapes/people';
import { paths } from '@/src/web/paths';

export const GET = restRoute(
  { summary: 'Open invitations', reply: listOf(invitationShape), query: pagingQuery },
  async ({ account, params, query }) => pageOf(await listInvitations(await openProject(account, params)), query),
);

export const POST = restRoute(
  {
    summary: 'Invite somebody',
    reply: invitationShape.extend(oneTimeLinkShape.shape),
    body: newInvitationSchema,
    status: 201,
  },
  async ({ account, params, body }) => {
    const invitation = await invite(await openProject(account, params), body);
    return { ...invitation, link: settings().url + paths.invitation(invitation.token) };
  },
);
