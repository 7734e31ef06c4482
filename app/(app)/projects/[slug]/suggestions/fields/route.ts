import { z } from 'zod';
import { openProjectOrBug } from '@/src/projects/scope';
import { suggestFields } from '@/src/search/suggestions';
import { pageRoute } from '@/src/web/route';

export const GET = pageRoute({ query: z.object({ bug: z.string().optional() }) }, async ({ account, params, query }) =>
  suggestFields(await openProjectOrBug(account, { ...params, ...query })),
);
