// The shapes of replies. The compiler holds each route to its own, and the OpenAPI document is made from them.
import { z } from 'zod';

/** The shapes that the document refers to by name. */
export const shapeNames = z.registry<{ id: string }>();

export function named<Shape extends z.ZodType>(id: string, shape: Shape): Shape {
  shapeNames.add(shape, { id });
  return shape;
}

export const text = z.string();
export const texts = z.array(text);
export const count = z.int();
export const flag = z.boolean();
export const time = z.date();
/** A time that is text before it is sent. */
export const isoTime = z.iso.datetime();
export const scalar = z.union([text, z.number(), z.bigint(), flag]);
export const anyMap = z.record(text, z.unknown());
export const person = z.object({ name: text, email: text });
export const projectName = z.object({ slug: text, name: text });

type List<Item extends z.ZodType> = z.ZodObject<{
  items: z.ZodArray<Item>;
  nextCursor: z.ZodNullable<z.ZodString>;
  previousCursor: z.ZodNullable<z.ZodString>;
}>;

export function listOf<Item extends z.ZodType>(item: Item): List<Item> {
  return z.object({ items: z.array(item), nextCursor: text.nullable(), previousCursor: text.nullable() });
}

export const refusalShape = named(
  'Refusal',
  z.object({ error: z.object({ code: text, message: text, fields: texts.optional() }) }),
);
