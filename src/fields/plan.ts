import { isDeepStrictEqual } from 'node:util';
import { keysOf, type Declaration, type FieldOptions, type FieldSet } from './declaration';
import { secretKeys } from './secrets';

/** One field before and after a change. A new field has no `before`, and a removed one no `after`. */
export interface Edit {
  before?: Declaration;
  after?: Declaration;
}

/** What it takes to get from one set of declarations to another. */
export interface Plan {
  edits: Edit[];
  options?: { before: FieldOptions; after: FieldOptions };
}

/** What a row's values depend on. The values of an enum are its text either way. */
const STORED_PROPERTIES: readonly string[] = ['key', 'formerKeys', 'type', 'default', 'clients'];

export function planChange(current: FieldSet, wanted: FieldSet): Plan {
  const unmatched = new Set(current.fields);
  const take = (matches: (before: Declaration) => boolean): Declaration | undefined => {
    const before = [...unmatched].find(matches);
    if (before) unmatched.delete(before);
    return before;
  };
  const byKey = wanted.fields.map((after) => ({ before: take(({ key }) => key === after.key), after }));
  // Of the rest, two that share any key are one field under two names.
  const pairs = byKey.map(({ before, after }) => ({
    before: before ?? take((each) => keysOf(each).some((key) => keysOf(after).includes(key))),
    after,
  }));
  const edits = [
    ...pairs.filter(({ before, after }) => !isDeepStrictEqual(before, after)),
    ...[...unmatched].map((before) => ({ before })),
  ];
  const options = { before: optionsOf(current), after: optionsOf(wanted) };
  return isDeepStrictEqual(options.before, options.after) ? { edits } : { edits, options };
}

export function isEmptyPlan({ edits, options }: Plan): boolean {
  return edits.length === 0 && !options;
}

/** The set after the plan, or undefined if what the plan starts from has changed since. */
export function carryOut({ edits, options }: Plan, current: FieldSet): FieldSet | undefined {
  const replaced = edits.flatMap(({ before }) => before ?? []);
  const kept = current.fields.filter((field) => !replaced.some((before) => isDeepStrictEqual(before, field)));
  if (kept.length !== current.fields.length - replaced.length) return undefined;
  if (options && !isDeepStrictEqual(options.before, optionsOf(current))) return undefined;
  const fields = [...kept, ...edits.flatMap(({ after }) => after ?? [])].sort((a, b) => (a.key < b.key ? -1 : 1));
  return { ...(options?.after ?? optionsOf(current)), fields };
}

export function reversed({ edits, options }: Plan): Plan {
  return {
    edits: edits.map(({ before, after }) => ({ before: after, after: before })),
    options: options && { before: options.after, after: options.before },
  };
}

export function changedProperties<Shape extends object>(before: Shape, after: Shape): (keyof Shape & string)[] {
  const names = Object.keys({ ...after, ...before }) as (keyof Shape & string)[];
  return names.filter((name) => !isDeepStrictEqual(before[name], after[name]));
}

export function affectsRows({ before, after }: Edit): boolean {
  return !before || !after || changedProperties(before, after).some((name) => STORED_PROPERTIES.includes(name));
}

export function keysTouched(edits: readonly Edit[]): string[] {
  return [
    ...new Set(edits.flatMap(({ before, after }) => [before, after].flatMap((side) => (side ? keysOf(side) : [])))),
  ];
}

/** The keys that become secret, whose stored values are therefore erased. */
export function erasedKeys({ edits }: Plan): string[] {
  const already = secretKeys(edits.flatMap(({ before }) => before ?? []));
  return secretKeys(edits.flatMap(({ after }) => after ?? [])).filter((key) => !already.includes(key));
}

/** What was erased cannot be brought back, and an undo must not erase. */
export function isReversible(plan: Plan): boolean {
  return erasedKeys(plan).length === 0 && erasedKeys(reversed(plan)).length === 0;
}

function optionsOf({ strict, ignore }: FieldOptions): FieldOptions {
  return { strict, ignore };
}
