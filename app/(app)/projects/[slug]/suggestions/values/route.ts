import { z } from 'zod';
import { openProjectOrBug } from '@/src/projects/scope';
import { suggestValues } from '@/src/search/suggestions';
import { pageRoute } from '@/src/web/route';

const valuesQuery = z.object({ bug: z.string().optional(), field: z.string(), typed: z.string().default('') });

export const GET = pageRoute({ query: valuesQuery }, async ({ account, params, query: { bug, field, typed } }) => ({
  field,
  values: await suggestValues(await openProjectOrBug(account, { ...params, bug }), field, typed),
}));
