import { z } from 'zod';
import { pageOfDeploys } from '@/src/deploys/list';
import { openProject } from '@/src/projects/scope';
import { pagingParameters } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { deployShape } from '@/src/rest/shapes/bugs';
import { listOf } from '@/src/rest/shapes/common';

const parameters = z.object({ environment: z.string().optional(), ...pagingParameters });

export const GET = restRoute(
  { summary: 'Deploys', reply: listOf(deployShape), query: parameters },
  async ({ account, params, query }) => {
    const { project } = await openProject(account, params);
    return pageOfDeploys(project.id, query.environment, query);
  },
);
