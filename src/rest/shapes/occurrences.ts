import { z } from 'zod';
import { anyMap, count, flag, isoTime, named, text, texts, time } from './common';

export const frameShape = named(
  'Frame',
  z.object({
    file: text.nullable(),
    line: z.number().nullable(),
    column: z.number().nullable(),
    symbol: text.nullable(),
    module: text.nullable(),
    address: text.nullable(),
    inApp: flag.nullable(),
    stage: text.optional(),
    debugId: text.optional(),
    source: z.object({ firstLine: z.number(), lines: texts }).optional(),
    candidates: texts.optional(),
    unresolved: z
      .object({ revision: text, release: text, file: text, debugId: text, uuid: text, build: text })
      .partial()
      .extend({ reason: text })
      .optional()
      .describe('Why a frame that needs a map is still as it was sent, and under what the map was looked for'),
  }),
);

export const threadShape = named(
  'Thread',
  z.object({
    name: text.nullable(),
    faulted: flag,
    frames: z.array(frameShape).describe('Innermost first'),
    sentFrames: z.array(frameShape).optional(),
    locals: z.array(anyMap.nullable()).optional(),
    registers: z.array(texts),
  }),
);

export const warningShape = named('Warning', z.object({ code: text, field: text, message: text }));

export const rowShape = named(
  'OccurrenceRow',
  z.object({
    id: text,
    bugNumber: count,
    number: count,
    environment: text,
    client: text,
    className: text,
    message: text,
    occurredAt: time,
    fields: anyMap,
  }),
);

export const occurrenceShape = named(
  'Occurrence',
  rowShape.extend({
    receivedAt: time,
    sentClassName: text.optional(),
    pattern: text.optional().describe('A logged message before its values were filled in'),
    synthetic: z.literal(true).optional().describe('The sender made the class up.'),
    userData: anyMap,
    threads: z.array(threadShape),
    related: z.array(
      z.object({
        relation: z.enum(['wrapper', 'cause', 'member']),
        className: text,
        sentClassName: text.optional(),
        message: text,
        association: text.nullable(),
        threads: z.array(threadShape),
        ivars: anyMap,
      }),
    ),
    breadcrumbs: z
      .array(z.object({ at: text, category: text, level: text, message: text, data: anyMap }).partial())
      .optional(),
    fingerprint: texts.nullable(),
    warnings: z.array(warningShape),
    detailsExpired: z.literal(true).optional(),
  }),
);

const rest = { other: count, missing: count };

export const aggregateShape = named(
  'Aggregate',
  z.object({
    total: count,
    buckets: z.object({ start: time, seconds: count, count }),
    series: z.array(z.object({ time: isoTime, count })),
    fields: z.array(
      z.object({
        name: text,
        values: z.array(z.object({ value: text, count })),
        ...rest,
        series: z.array(
          z.object({ time: isoTime, values: z.array(count).describe('In the order of the field’s values'), ...rest }),
        ),
      }),
    ),
  }),
);

export const combinationsShape = named(
  'Combinations',
  z.object({
    total: count,
    combinations: z.array(z.object({ values: z.array(text.nullable()), count })),
    other: count,
  }),
);

const share = z.object({ hits: count, total: count });
export const standingOutShape = z.object({
  findings: z.array(z.object({ field: text, value: text, here: share, elsewhere: share })),
  tooFew: z.enum(['here', 'elsewhere']).nullable(),
  sampled: flag,
});
