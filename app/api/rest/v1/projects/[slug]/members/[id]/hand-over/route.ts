import { handOver } from '@/src/projects/members';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const POST = restRoute({}, async ({ account, params }) =>
  handOver(await openProject(account, params), params.id),
);
