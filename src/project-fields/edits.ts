import { z } from 'zod';
import { findDeclaration, type Declaration, type FieldOptions, type FieldSet } from '@/src/fields/declaration';
import { declarationSchema, optionsSchema } from '@/src/fields/declaration-schema';
import { planChange, type Plan } from '@/src/fields/plan';
import { notFound, Refusal } from '@/src/http/refusal';
import { validate } from '@/src/http/validate';
import { outcomeOf } from './changes';

// The plans for what a page or a route asks of one field.

/** Its properties are checked once it is known which field they replace. */
export const writtenSchema = z.record(
  z.string(),
  z.unknown(),
  'The body must be an object, such as {"type": "string"}.',
);

export function requireDeclaration(current: FieldSet, key: string): Declaration {
  const declaration = findDeclaration(current, key);
  if (!declaration) throw notFound(`declared field ${key}`);
  return declaration;
}

/**
 * Declares `key`, or replaces its declaration. Another key in `written` renames it, and the old one goes on working.
 * Without a `key` the field must be new.
 */
export function planDeclaring(current: FieldSet, key: string | null, written: z.infer<typeof writtenSchema>): Plan {
  const before = current.fields.find((field) => field.key === key);
  const asked = validate(declarationSchema, { key, formerKeys: before?.formerKeys, ...written });
  const isRenamed = key !== null && key.trim() !== asked.key;
  const after = isRenamed ? validate(declarationSchema, { ...asked, formerKeys: [...asked.formerKeys, key] }) : asked;
  const outcome = outcomeOf({ edits: [{ before, after }] }, current);
  if (outcome instanceof Refusal) throw outcome;
  return planChange(current, outcome);
}

export function planRemoving(current: FieldSet, key: string): Plan {
  return { edits: [{ before: requireDeclaration(current, key) }] };
}

export function planOptions(current: FieldSet, changed: Partial<FieldOptions>): Plan {
  const { strict = current.strict, ignore = current.ignore } = changed;
  return planChange(current, { ...current, ...validate(optionsSchema, { strict, ignore }) });
}
