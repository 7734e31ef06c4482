import { asDescription, type Description } from '@/src/report/described';
import { hashText } from '@/src/report/hash';
import { parseJson } from '@/src/report/json';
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
  const result: Leaves = { leaves: new Map(), overflowed: false };
  const visit = (path: string, sent: Json): void => {
    const description = asDescription(sent);
    const value = description ? describedValue(description) : sent;
    if (value === null) return;
    if (path.length > MAX_PATH_LENGTH || result.leaves.size === MAX_PATHS) {
      result.overflowed = true;
    } else if (typeof value === 'object') {
      for (const [key, child] of Object.entries(value)) visit(`${path}.${key}`, child);
    } else if (!result.leaves.has(path)) {
      result.leaves.set(path, typeof value === 'string' ? shortenLeaf(value) : value);
    }
  };
  for (const [key, value] of Object.entries(userData)) visit(USER_DATA_PREFIX + key, value);
  return result;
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
    const value = parseJson(json, MAX_DESCRIBED_DEPTH);
    return UNSTORABLE_ESCAPE.test(json) ? readable : value;
  } catch {
    return readable;
  }
}
