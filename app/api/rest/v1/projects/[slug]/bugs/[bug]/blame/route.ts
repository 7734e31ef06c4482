import { openBug } from '@/src/projects/scope';
import { findVerdict } from '@/src/repository/blame/read';
import { restRoute } from '@/src/rest/route';

export const GET = restRoute({}, async ({ account, params }) => {
  const { project, bug } = await openBug(account, params);
  return findVerdict(project.id, bug.number);
});
