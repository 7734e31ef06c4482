import { openAsAdministrator } from '@/src/projects/scope';
import { refreshRepository } from '@/src/repository/refresh';
import { requireRepository } from '@/src/repository/settings';
import { restRoute } from '@/src/rest/route';
import { repositoryShape } from '@/src/rest/shapes/projects';

export const POST = restRoute(
  { summary: 'Fetch the repository now', reply: repositoryShape, status: 202 },
  async ({ account, params }) => {
    const projectId = await openAsAdministrator(account, params);
    const repository = await requireRepository(projectId);
    await refreshRepository(projectId);
    return { ...repository, fetching: true };
  },
);
