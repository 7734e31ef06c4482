import { parseNumber } from '@/src/db/numbers';
import { undoAs } from '@/src/project-fields/access';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const POST = restRoute({}, async ({ account, params }) => {
  const change = parseNumber(params.id);
  await undoAs(await openProject(account, params), change);
  return { undone: change };
});
