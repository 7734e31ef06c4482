import { z } from 'zod';
import { DECLARABLE_TABS } from '@/src/fields/declaration';
import { VALUE_TYPES } from '@/src/fields/types';
import { count, flag, listOf, named, scalar, text, texts, time } from './common';

const type = z.enum(VALUE_TYPES);
const options = z.object({ strict: flag, ignore: texts });

export const declarationShape = named(
  'Field',
  z.object({
    key: text,
    type,
    label: z.object({ en: text, de: text }).partial(),
    tab: z.enum(DECLARABLE_TABS),
    column: flag,
    aggregates: flag,
    clients: texts,
    required: z.union([flag, texts]),
    formerKeys: texts,
    minLength: count.optional(),
    maxLength: count.optional(),
    min: scalar.optional(),
    max: scalar.optional(),
    values: z.array(scalar).readonly().optional(),
    default: scalar.optional(),
  }),
);

/** The plain form of what declares a field. Another `key` than the path's renames it. */
export const declarationBody = declarationShape
  .extend({ label: z.union([text, declarationShape.shape.label]) })
  .partial()
  .required({ type: true });

export const fieldSetShape = listOf(declarationShape).extend({
  ...options.shape,
  progress: z.object({ done: count, total: count, failed: flag }).nullable(),
});

export const changeNumberShape = z.object({ change: count.nullable() });
export const fieldChangeShape = z.object({
  number: count,
  author: text.nullable(),
  createdAt: time,
  undoneAt: time.nullable(),
  undoable: flag,
  edits: z.array(z.object({ before: declarationShape, after: declarationShape }).partial()),
  options: z.object({ before: options, after: options }).optional(),
});

export const previewShape = z.object({
  conversions: z.array(z.object({ key: text, converts: count, fails: count, examples: texts })),
  erases: texts,
});

const findings = z.array(z.object({ key: text, type, count, examples: texts }));
export const driftShape = z.object({
  sampled: count,
  undeclared: findings,
  moreUndeclared: flag,
  wrongType: findings,
  neverSeen: texts,
});
