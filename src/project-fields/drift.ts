import { convert } from '@/src/fields/convert';
import { keysOf, type Declaration, type FieldSet } from '@/src/fields/declaration';
import { keySchema } from '@/src/fields/declaration-schema';
import { inferType } from '@/src/fields/infer';
import { isListItem, keyOf } from '@/src/fields/paths';
import { isSecretPath, secretKeys } from '@/src/fields/secrets';
import type { ValueType } from '@/src/fields/types';
import { userDataLeaves } from '@/src/fields/user-data';
import { sentValue } from '@/src/fields/value-at';
import { MASK } from '@/src/masking/rules';
import { isScalar, type JsonObject, type Scalar } from '@/src/report/values';
import { addExample } from './examples';
import { storedReports } from './stored-reports';

/** How many of the latest occurrences are compared with the declarations. */
export const DRIFT_SAMPLE = 2000;
/** The commonest undeclared keys are listed, of the first `MAX_TRACKED_KEYS` that turn up. */
export const MAX_LISTED_KEYS = 100;
export const MAX_TRACKED_KEYS = 1000;

export interface Finding {
  key: string;
  /** Inferred for an undeclared key, and otherwise as declared. */
  type: ValueType;
  count: number;
  examples: string[];
}

/** Where what arrives differs from what is declared. */
export interface Drift {
  sampled: number;
  undeclared: Finding[];
  /** Whether more undeclared keys arrive than are listed. */
  moreUndeclared: boolean;
  wrongType: Finding[];
  /** The keys that no stored occurrence was sent with, however old. */
  neverSeen: string[];
}

export function hasDrifted({ undeclared, wrongType, neverSeen }: Drift): boolean {
  return undeclared.length + wrongType.length + neverSeen.length > 0;
}

export async function findDrift(projectId: number, set: FieldSet): Promise<Drift> {
  const undeclared = new UndeclaredKeys(set);
  const wrongType = new Map<string, Finding>();
  const unseen = new Set(set.fields);
  let sampled = 0;
  for await (const { contents } of storedReports(projectId)) {
    undeclared.note(contents.userData);
    strikeSeen(unseen, contents.userData);
    for (const declaration of set.fields) noteWrongType(wrongType, declaration, contents.userData);
    if (++sampled === DRIFT_SAMPLE) break;
  }
  if (sampled === DRIFT_SAMPLE && unseen.size > 0) {
    for await (const { contents } of storedReports(projectId, [...unseen].flatMap(keysOf))) {
      if (strikeSeen(unseen, contents.userData) === 0) break;
    }
  }
  const findings = undeclared.findings();
  return {
    sampled,
    undeclared: findings.slice(0, MAX_LISTED_KEYS),
    moreUndeclared: findings.length > MAX_LISTED_KEYS,
    wrongType: [...wrongType.values()].sort(commonestFirst),
    neverSeen: [...unseen].map(({ key }) => key),
  };
}

/** The type that the latest values of a key suggest. */
export async function suggestType(projectId: number, key: string): Promise<ValueType> {
  const values: Scalar[] = [];
  let sampled = 0;
  for await (const { contents } of storedReports(projectId, [key])) {
    const sent = sentValue(contents.userData, [key]);
    if (isScalar(sent)) values.push(sent);
    if (++sampled === DRIFT_SAMPLE) break;
  }
  return inferType(values);
}

/** Gives how many are still unseen. */
function strikeSeen(unseen: Set<Declaration>, userData: JsonObject): number {
  for (const declaration of unseen) {
    const keys = keysOf(declaration);
    const isNested =
      declaration.type === 'secret' &&
      [...userDataLeaves(userData).leaves.keys()].some((name) => isSecretPath(keyOf(name), keys));
    if (isNested || sentValue(userData, keys) !== undefined) unseen.delete(declaration);
  }
  return unseen.size;
}

function noteWrongType(findings: Map<string, Finding>, declaration: Declaration, userData: JsonObject): void {
  const { key, type } = declaration;
  const sent = sentValue(userData, keysOf(declaration));
  if (sent === undefined || type === 'secret' || convert(declaration, sent) !== undefined) return;
  // What masking has made of a value is not the sender's doing.
  if (typeof sent === 'string' && sent.includes(MASK)) return;
  const finding = findings.get(key) ?? { key, type, count: 0, examples: [] };
  findings.set(key, finding);
  finding.count++;
  addExample(finding.examples, sent);
}

class UndeclaredKeys {
  private readonly values = new Map<string, Scalar[]>();
  private readonly declared: Set<string>;

  constructor(private readonly set: FieldSet) {
    this.declared = new Set(set.fields.flatMap(keysOf));
  }

  note(userData: JsonObject): void {
    for (const [name, value] of userDataLeaves(userData).leaves) {
      const key = keyOf(name);
      const values = this.values.get(key);
      if (values) values.push(value);
      else if (this.values.size < MAX_TRACKED_KEYS && this.isDrift(key)) this.values.set(key, [value]);
    }
  }

  findings(): Finding[] {
    return Array.from(this.values, ([key, values]) => {
      const examples: string[] = [];
      for (const value of values) addExample(examples, value);
      return { key, type: inferType(values), count: values.length, examples };
    }).sort(commonestFirst);
  }

  /** The items of a list are not worth declaring one by one, and some keys cannot be declared at all. */
  private isDrift(key: string): boolean {
    if (this.declared.has(key) || isListItem(key) || isSecretPath(key, secretKeys(this.set.fields))) return false;
    if (this.set.ignore.some((ignored) => `${key}.`.startsWith(`${ignored}.`))) return false;
    return keySchema.safeParse(key).data === key;
  }
}

function commonestFirst(a: Finding, b: Finding): number {
  return b.count - a.count || (a.key < b.key ? -1 : 1);
}
