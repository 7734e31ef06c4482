import { openBug } from '@/src/projects/scope';
import { findVerdict } from '@/src/repository/blame/read';
import { pageRoute } from '@/src/web/route';

export const GET = pageRoute({}, async ({ account, params }) => {
  const { project, bug } = await openBug(account, params);
  return new Response((await findVerdict(project.id, bug.number)).absence);
});
