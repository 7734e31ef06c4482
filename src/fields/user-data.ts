import { asDescription, type Description } from '@/src/report/described';
import { hashText } from '@/src/report/hash';
import { parseJsonForm } from '@/src/report/json-form';
import type { Json, JsonObject, Scalar } from '@/src/report/values';
import { USER_DATA_PREFIX } from './paths';

/** Leaves past these two limits are stored with the occurrence, but cannot be searched or counted. */
export const MAX_PATHS = 5000;
export const MAX_PATH_LENGTH = 255;

export const MAX_LEAF_LENGTH = 256;
const HASH_LENGTH = 12;
const MAX_DESCRIBED_DEPTH = 20;

export interface Leaves {
  /** By field name, such as `user_data.cart.currency` or `user_data.tags.0`. */
  leaves: Map<string, Scalar>;
  overflowed: boolean;
}

/** Flattens user data into the values that search and aggregation see. */
export function userDataLeaves(userData: JsonObject): Leaves {
  const leaves = new Map<string, Scalar>();
  const overflowed = visitLeaves(userData, (path, value) => {
    if (!leaves.has(path)) leaves.set(path, typeof value === 'string' ? shortenLeaf(value) : value);
  });
  return { leaves, overflowed };
}

/** Whether flattening would leave values out. It builds and hashes nothing. */
export function overflowsLeaves(userData: JsonObject): boolean {
  return visitLeaves(userData);
}

/** Gives whether any leaf is past the limits. */
function visitLeaves(userData: JsonObject, take?: (path: string, value: Scalar) => void): boolean {
  let count = 0;
  let overflowed = false;
  const visitChildren = (prefix: string, parent: JsonObject | Json[]): void => {
    for (const key of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
      if (overflowed && count === MAX_PATHS) return;
      visit(`${prefix}${key}`, (parent as JsonObject)[key] as Json);
    }
  };
  const visit = (path: string, sent: Json): void => {
    const description = asDescription(sent);
    const value = description ? describedValue(description) : sent;
    if (value === null) return;
    if (path.length > MAX_PATH_LENGTH || count === MAX_PATHS) {
      overflowed = true;
    } else if (typeof value === 'object') {
      visitChildren(`${path}.`, value);
    } else {
      count++;
      take?.(path, value);
    }
  };
  visitChildren(USER_DATA_PREFIX, userData);
  return overflowed;
}

/** Long text ends in a hash of the whole, so that two values which differ late still count apart. */
export function shortenLeaf(text: string): string {
  if (text.length <= MAX_LEAF_LENGTH) return text;
  const start = text.slice(0, MAX_LEAF_LENGTH - HASH_LENGTH - 1).toWellFormed();
  return `${start}…${hashText(text).slice(0, HASH_LENGTH)}`;
}

// Intake cleans the text of a description, but cannot see through the escapes of its JSON form.
const UNSTORABLE_ESCAPE = /\\u(0000|d[89a-f])/i;

/** A described value is read by its JSON form, and failing that by its text. */
export function describedValue({ forms }: Description): Json {
  const readable = forms[0]?.text ?? null;
  const json = forms.find(({ form }) => form === 'json')?.text;
  if (json === undefined) return readable;
  try {
    const value = parseJsonForm(json, MAX_DESCRIBED_DEPTH);
    return UNSTORABLE_ESCAPE.test(json) ? readable : value;
  } catch {
    return readable;
  }
}
