import { aggregate } from '@/src/aggregation/aggregate';
import { openProject } from '@/src/projects/scope';
import { aggregatingFields, aggregateQuery } from '@/src/rest/aggregation';
import { restRoute } from '@/src/rest/route';
import { selectionFrom } from '@/src/rest/selection';

export const GET = restRoute({ query: aggregateQuery }, async ({ account, params, query }) => {
  const scope = await openProject(account, params);
  return aggregate(selectionFrom(scope, query), aggregatingFields(scope.catalog, query.field));
});
