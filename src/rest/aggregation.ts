import { z } from 'zod';
import { MAX_FIELDS } from '@/src/aggregation/result';
import type { Catalog } from '@/src/fields/catalog';
import { Refusal } from '@/src/http/refusal';
import { repeatable, selectionParameters } from './parameters';

export const aggregateQuery = z.object({ field: repeatable(MAX_FIELDS), ...selectionParameters });
export const combinationsQuery = aggregateQuery.extend({
  field: repeatable(MAX_FIELDS).min(1, 'must be given at least once'),
});

/** The fields' present names. */
export function aggregatingFields(catalog: Catalog, names: string[]): string[] {
  return names.map((name) => {
    const field = catalog.find(name);
    if (field?.aggregates) return field.name;
    const [code, message] = field
      ? ['field_does_not_aggregate', `${name} is declared non-aggregating, as continuous and structured fields are.`]
      : ['unknown_field', `There is no field ${name}. For user data, write user_data.${name}.`];
    throw new Refusal(422, code, message, { fields: [name] });
  });
}
