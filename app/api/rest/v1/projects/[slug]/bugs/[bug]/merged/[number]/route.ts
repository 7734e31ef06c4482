import { parseNumber } from '@/src/db/numbers';
import { requireProjectMember } from '@/src/projects/access';
import { openBug } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';
import { undoMerge } from '@/src/triage/merge';

export const DELETE = restRoute({ summary: 'Undo a merge', status: 204 }, async ({ account, params }) => {
  const scope = await openBug(account, params);
  requireProjectMember(scope);
  await undoMerge(scope.project.id, scope.bug.number, parseNumber(params.number), account.id);
});
