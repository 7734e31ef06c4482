import { z } from 'zod';
import { shapeNames } from '@/src/rest/shapes/common';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

/** Turns zod schemas into JSON Schema, and collects those that have a name. */
export class Schemas {
  readonly named: Record<string, unknown> = {};

  /** What may be sent. An object allows further keys, so a reply may gain some without breaking its readers. */
  of(schema: z.ZodType): JsonSchema {
    // As the root, a named schema would be written out in place.
    const converted = z.toJSONSchema(z.object({ wrapped: schema }), {
      io: 'input',
      unrepresentable: 'any',
      metadata: shapeNames,
      override,
    });
    const { properties, $defs } = JSON.parse(
      JSON.stringify(converted).replaceAll('"#/$defs/', '"#/components/schemas/'),
    ) as {
      properties: { wrapped: JsonSchema };
      $defs?: object;
    };
    Object.assign(this.named, $defs);
    return properties.wrapped;
  }
}

function override({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodTypes; jsonSchema: JsonSchema }): void {
  const { type } = zodSchema._zod.def;
  if (type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
  if (type === 'bigint') jsonSchema.type = 'integer';
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.format === 'date-time') delete jsonSchema.pattern;
  // `metadata` has taken the place of the registry that `describe` writes to.
  const { description } = z.globalRegistry.get(zodSchema) ?? {};
  if (description) jsonSchema.description = description;
  delete jsonSchema.id;
}
