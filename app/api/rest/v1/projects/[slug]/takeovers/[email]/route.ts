import { endTakeover } from '@/src/alerts/project-settings';
import { openProject } from '@/src/projects/scope';
import { restRoute } from '@/src/rest/route';

export const DELETE = restRoute({ summary: 'End a takeover', status: 204 }, async ({ account, params }) =>
  endTakeover(await openProject(account, params), params.email),
);
