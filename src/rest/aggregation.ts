// A bug and a whole project are counted by the same routes, whose path says which is meant.
import { z } from 'zod';
import { aggregate } from '@/src/aggregation/aggregate';
import { combine } from '@/src/aggregation/combinations';
import { MAX_FIELDS } from '@/src/aggregation/result';
import type { Catalog } from '@/src/fields/catalog';
import { Refusal } from '@/src/http/refusal';
import { openProjectOrBug } from '@/src/projects/scope';
import { repeatable, selectionParameters } from './parameters';
import { restRoute } from './route';
import { selectionFrom } from './selection';
import { aggregateShape, combinationsShape } from './shapes/occurrences';

const field = repeatable(MAX_FIELDS).describe('A field to count by, such as `hostname` or `user_data.plan`');

export const aggregateRoute = restRoute(
  { summary: 'Count occurrences by fields', reply: aggregateShape, query: z.object({ field, ...selectionParameters }) },
  async ({ account, params, query }) => {
    const scope = await openProjectOrBug(account, params);
    const counts = await aggregate(selectionFrom(scope, query), aggregatingFields(scope.catalog, query.field));
    const { start, width, count } = counts.buckets;
    return { ...counts, buckets: { start: new Date(start), seconds: width / 1000, count } };
  },
);

export const combinationsRoute = restRoute(
  {
    summary: 'Count combinations of values',
    reply: combinationsShape,
    query: z.object({ field: field.min(1, 'must be given at least once'), ...selectionParameters }),
  },
  async ({ account, params, query }) => {
    const scope = await openProjectOrBug(account, params);
    return combine(selectionFrom(scope, query), aggregatingFields(scope.catalog, query.field));
  },
);

/** The fields' present names. */
function aggregatingFields(catalog: Catalog, names: string[]): string[] {
  return names.map((name) => {
    const found = catalog.find(name);
    if (found?.aggregates) return found.name;
    const [code, message] = found
      ? ['field_does_not_aggregate', `${name} is declared non-aggregating, as continuous and structured fields are.`]
      : ['unknown_field', `There is no field ${name}. For user data, write user_data.${name}.`];
    throw new Refusal(422, code, message, { fields: ['field'] });
  });
}
