import { z } from 'zod';
import { LOCALES } from '@/src/i18n/preferences';
import { MAX_CLIENT_LENGTH } from '@/src/report/limits';
import { scalarText, type Scalar } from '@/src/report/values';
import { convert } from './convert';
import { DECLARABLE_TABS, keysOf, type Declaration, type FieldSet } from './declaration';
import * as limits from './limits';
import { USER_DATA_PREFIX } from './paths';
import { findBreach } from './rules';
import { traitsOf, VALUE_TYPES, type RuleKind } from './types';

type Complain = (path: PropertyKey[], message: string) => void;

const RULE_KINDS = {
  minLength: 'length',
  maxLength: 'length',
  min: 'range',
  max: 'range',
  values: 'values',
  default: 'default',
} satisfies Record<string, RuleKind>;

function line(maxLength: number): z.ZodString {
  return z
    .string({ error: ({ input }) => (input === undefined ? 'is missing' : 'must be text') })
    .trim()
    .min(1, 'must not be empty')
    .max(maxLength, `may have ${maxLength} characters at most`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'must not hold control characters');
}

function setOf(item: z.ZodType<string>, maxSize: number): z.ZodType<string[]> {
  return z
    .array(item, 'must be a list')
    .max(maxSize, `may have ${maxSize} entries at most`)
    .transform((items) => [...new Set(items)]);
}

export const keySchema = line(limits.MAX_KEY_LENGTH).refine(
  (key) => !key.startsWith(USER_DATA_PREFIX),
  `is a path within user data, so leave out "${USER_DATA_PREFIX}"`,
);
const flag = z.union([z.boolean(), z.stringbool()], 'must be true or false');
const clients = setOf(line(MAX_CLIENT_LENGTH).toLowerCase(), limits.MAX_CLIENTS);
const labelText = line(limits.MAX_LABEL_LENGTH);
const label = z.preprocess(
  (sent) => (typeof sent === 'string' ? { en: sent } : sent),
  z.partialRecord(z.enum(LOCALES), labelText, `must be text, or a map from ${LOCALES.join(' and ')} to text`),
);
const length = z.preprocess(
  (sent) => (typeof sent === 'string' ? (convert({ type: 'integer' }, sent) ?? sent) : sent),
  z.int('must be a whole number').min(0, 'must not be negative'),
);
const scalar = z.preprocess(
  (sent) => (['number', 'bigint', 'boolean'].includes(typeof sent) ? scalarText(sent as Scalar) : sent),
  line(limits.MAX_VALUE_LENGTH),
);

const written = z.strictObject({
  key: keySchema,
  type: z.enum(VALUE_TYPES, `must be one of ${VALUE_TYPES.join(', ')}`),
  formerKeys: setOf(keySchema, limits.MAX_FORMER_KEYS).default([]),
  label: label.default({}),
  tab: z.enum(DECLARABLE_TABS, `must be one of ${DECLARABLE_TABS.join(', ')}`).default('userData'),
  column: flag.default(false),
  aggregates: flag.optional(),
  clients: clients.default([]),
  required: z.union([flag, clients], 'must be true, false or a list of clients').default(false),
  minLength: length.optional(),
  maxLength: length.optional(),
  min: scalar.optional(),
  max: scalar.optional(),
  values: z.array(scalar, 'must be a list').min(1, 'must not be empty').max(limits.MAX_ALLOWED_VALUES).optional(),
  default: scalar.optional(),
});

/** Reads a declaration as people write it: what is left out takes its default, and so does null. */
export const declarationSchema: z.ZodType<Declaration> = z.preprocess(
  withoutNulls,
  written.transform((sent, context) => {
    const complain: Complain = (path, message) => {
      context.addIssue({ code: 'custom', path, message });
    };
    const misplaced = misplacedRules(sent);
    for (const rule of misplaced) complain([rule], `is not a rule of the type ${sent.type}`);
    if (misplaced.length > 0) return z.NEVER;
    const declaration = inCanonicalForm(sent, complain);
    checkConsistency(declaration, complain);
    return declaration;
  }),
);

export const optionsSchema = z.strictObject({ strict: flag, ignore: setOf(keySchema, limits.MAX_IGNORED_KEYS) });

export const fieldSetSchema: z.ZodType<FieldSet> = z.preprocess(
  withoutNulls,
  z
    .strictObject({
      strict: flag.default(false),
      ignore: optionsSchema.shape.ignore.default([]),
      fields: z
        .array(declarationSchema, 'must be a list of fields; write [] for none')
        .max(limits.MAX_PROJECT_FIELDS, `may have ${limits.MAX_PROJECT_FIELDS} entries at most`),
    })
    .transform((set, context) => {
      const clash = findClash(set.fields);
      if (clash) context.addIssue({ code: 'custom', path: ['fields', clash.index, 'key'], message: clash.message });
      return set;
    }),
);

/** The first key that two declarations claim, whether as their present or a former one. */
export function findClash(fields: Declaration[]): { index: number; message: string } | undefined {
  const owners = new Map<string, string>();
  for (const [index, declaration] of fields.entries()) {
    for (const key of keysOf(declaration)) {
      const owner = owners.get(key);
      if (owner === declaration.key) return { index, message: `${owner} is declared already` };
      if (owner !== undefined) {
        return {
          index,
          message: `${key} is in use, as a former key of ${key === declaration.key ? owner : declaration.key}`,
        };
      }
      owners.set(key, declaration.key);
    }
  }
  return undefined;
}

function withoutNulls(sent: unknown): unknown {
  if (typeof sent !== 'object' || sent === null || Array.isArray(sent)) return sent;
  return Object.fromEntries(Object.entries(sent).filter(([, value]) => value !== null && value !== undefined));
}

function misplacedRules(sent: z.output<typeof written>): string[] {
  const { rules } = traitsOf(sent.type);
  return Object.entries(RULE_KINDS).flatMap(([rule, kind]) => (rule in sent && !rules.includes(kind) ? [rule] : []));
}

function inCanonicalForm(sent: z.output<typeof written>, complain: Complain): Declaration {
  const { type, key, formerKeys, required, aggregates = traitsOf(type).aggregates } = sent;
  const typed = (text: string, ...path: PropertyKey[]): Scalar => {
    const value = convert({ type }, text);
    const hint = type === 'date' || type === 'datetime' ? '; write it year first, as in 2026-03-01' : '';
    if (value === undefined) complain(path, `"${text}" is not of the type ${type}${hint}`);
    const isHuge = typeof value !== 'string' && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER;
    if (isHuge) complain(path, `${text} is beyond ±${Number.MAX_SAFE_INTEGER}`);
    return value ?? text;
  };
  const declaration: Declaration = {
    ...sent,
    aggregates,
    formerKeys: formerKeys.filter((former) => former !== key),
    required: Array.isArray(required) && required.length === 0 ? false : required,
  };
  for (const rule of ['min', 'max', 'default'] as const) {
    if (sent[rule] !== undefined) declaration[rule] = typed(sent[rule], rule);
  }
  if (sent.values) declaration.values = [...new Set(sent.values.map((text, index) => typed(text, 'values', index)))];
  return declaration;
}

function checkConsistency(declaration: Declaration, complain: Complain): void {
  const { type, values, aggregates, min, max, minLength = 0, maxLength = Infinity } = declaration;
  if (type === 'enum' && !values) complain(['values'], 'must list the values of an enum');
  if (type === 'secret' && aggregates) complain(['aggregates'], 'must be false for a secret');
  if (type === 'secret' && keysOf(declaration).includes('user_id')) {
    complain(['type'], 'cannot be secret for user_id, which also fills the known field that counts users affected');
  }
  if (minLength > maxLength) complain(['maxLength'], 'must not be less than minLength');
  if (min !== undefined && max !== undefined && min > max) complain(['max'], 'must not be less than min');
  const breach = declaration.default === undefined ? undefined : findBreach(declaration, declaration.default);
  if (breach && breach.code !== 'wrongType') complain(['default'], 'must itself keep the rules of the field');
}
