import { z } from 'zod';
import type { Report } from './report';
import { isObject, type Json, type JsonObject } from './values';

const map = z.custom<JsonObject>((value) => isObject(value as Json), 'must be an object');
const hex = z.string().regex(/^0x[0-9a-f]{1,32}$/);
const name = z.string().min(1);

const frame = z
  .object({
    file: z.string(),
    line: z.int(),
    column: z.int(),
    symbol: z.string(),
    module: z.string(),
    address: hex,
    stage: z.string(),
    debugId: z.string(),
    inApp: z.boolean(),
    source: z.object({ firstLine: z.int(), lines: z.array(z.string()) }),
  })
  .partial();

const threads = z
  .array(
    z.object({
      name: z.string().nullable().default(null),
      faulted: z.boolean(),
      frames: z.array(frame),
      locals: z.array(map.nullable()).optional(),
      registers: z.array(z.tuple([z.string(), hex])).default([]),
    }),
  )
  .refine(
    (all) => all.filter(({ faulted }) => faulted).length === Math.min(all.length, 1),
    'exactly one must be faulted',
  );

/** A report as a protocol gives it, for one that has been through code that types do not reach. */
export const reportSchema: z.ZodType<Omit<Report, 'id' | 'warnings'>> = z.object({
  environment: name,
  client: name.toLowerCase(),
  className: name,
  message: z.string(),
  pattern: z.string().optional(),
  synthetic: z.literal(true).optional(),
  occurredAt: z.iso.datetime().refine((time) => time >= '1970', 'must not be before 1970'),
  fields: map,
  userData: map,
  threads,
  related: z.array(
    z.object({
      relation: z.enum(['wrapper', 'cause', 'member']),
      className: name,
      message: z.string(),
      association: z.string().nullable().default(null),
      threads,
      ivars: map.default({}),
    }),
  ),
  breadcrumbs: z
    .array(
      z
        .object({ at: z.iso.datetime(), category: z.string(), level: z.string(), message: z.string(), data: map })
        .partial(),
    )
    .optional(),
  fingerprint: z.array(z.string()).nullable(),
});
