import { addChannel, listChannels, newChannelSchema } from '@/src/alerts/channels';
import { openAsAdministrator, openProject } from '@/src/projects/scope';
import { pageOf, pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { channelShape } from '@/src/rest/shapes/alerts';
import { listOf, text } from '@/src/rest/shapes/common';

export const GET = restRoute(
  { summary: 'Channels for alerts', reply: listOf(channelShape), query: pagingQuery },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    return pageOf(await listChannels(project.id), query);
  },
);

export const POST = restRoute(
  {
    summary: 'Add a channel',
    reply: channelShape.extend({ secret: text.optional() }),
    body: newChannelSchema,
    status: 201,
  },
  async ({ account, params, body }) => addChannel(await openAsAdministrator(account, params), body),
);
