import { z } from 'zod';
import { parseNumber } from '@/src/db/numbers';
import { undoAs } from '@/src/project-fields/access';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';
import { count } from '@/src/rest/shapes/common';

export const POST = restRoute(
  { summary: 'Undo a change to fields', reply: z.object({ undone: count }) },
  async ({ account, params }) => {
    const change = parseNumber(params.number);
    await undoAs(await openProject(account, params), change);
    return { undone: change };
  },
);
