import { listVersions } from '@/src/annotations/read';
import { parseNumber } from '@/src/db/numbers';
import { openProject } from '@/src/projects/scope';
import { pagingQuery } from '@/src/rest/paging';
import { restRoute } from '@/src/rest/route';
import { versionShape } from '@/src/rest/shapes/bugs';
import { listOf } from '@/src/rest/shapes/common';

export const GET = restRoute(
  { summary: 'An annotation’s versions', reply: listOf(versionShape), query: pagingQuery },
  async ({ account, params, query }) =>
    listVersions((await openProject(account, params)).project.id, parseNumber(params.id), query),
);
