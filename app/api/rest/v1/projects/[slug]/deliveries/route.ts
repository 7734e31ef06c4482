import { z } from 'zod';
import { listDeliveries } from '@/src/alerts/log';
import { openAsAdministrator } from '@/src/projects/scope';
import { pagingParameters } from '@/src/rest/paging';
import { numberParameter } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';
import { deliveryShape } from '@/src/rest/shapes/alerts';
import { listOf } from '@/src/rest/shapes/common';

const logQuery = z.object({ channel: numberParameter.optional(), ...pagingParameters });

export const GET = restRoute(
  { summary: 'The log of alerts', reply: listOf(deliveryShape), query: logQuery },
  async ({ account, params, query }) =>
    listDeliveries({ projectId: await openAsAdministrator(account, params), channelId: query.channel }, query),
);
