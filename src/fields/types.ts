/** `length` and `range` each stand for a least and a greatest; `values` lists what is allowed. */
export type RuleKind = 'length' | 'range' | 'values' | 'default';

interface Traits {
  /** Whether values recur often enough to be counted, unless a declaration says otherwise. */
  aggregates: boolean;
  rules: readonly RuleKind[];
}

const prose: Traits = { aggregates: false, rules: ['length', 'default'] };
const address: Traits = { aggregates: true, rules: ['length', 'default'] };
const continuous: Traits = { aggregates: false, rules: ['range', 'default'] };

const TRAITS = {
  string: { aggregates: true, rules: ['length', 'values', 'default'] },
  text: prose,
  integer: { aggregates: true, rules: ['range', 'values', 'default'] },
  float: continuous,
  boolean: { aggregates: true, rules: ['default'] },
  date: { aggregates: true, rules: ['range', 'default'] },
  datetime: continuous,
  enum: { aggregates: true, rules: ['values', 'default'] },
  email: address,
  url: address,
  markdown: prose,
  html: prose,
  secret: { aggregates: false, rules: ['length'] },
} satisfies Record<string, Traits>;

/** The types that a single value can be declared to have. */
export type ValueType = keyof typeof TRAITS;
export const VALUE_TYPES = Object.keys(TRAITS) as ValueType[];

export function traitsOf(type: ValueType): Traits {
  return TRAITS[type];
}
