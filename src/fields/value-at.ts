import { asDescription } from '@/src/report/described';
import { isEmpty, isObject, type Json, type JsonObject } from '@/src/report/values';
import { describedValue } from './user-data';

/** What was sent under the first of the keys that has a value. Null, blank text and an empty map or list are none. */
export function sentValue(userData: JsonObject, keys: readonly string[]): Json | undefined {
  return keys.map((key) => valueAt(userData, key)).find((value) => !isEmpty(value));
}

/** A dot in a path may part two keys or stand within one, just as in the name of a leaf. */
function valueAt(parent: Json | undefined, path: string): Json | undefined {
  if (typeof parent !== 'object' || parent === null) return undefined;
  let value = childOf(parent, path);
  for (let dot = path.indexOf('.'); dot !== -1 && isEmpty(value); dot = path.indexOf('.', dot + 1)) {
    value = valueAt(childOf(parent, path.slice(0, dot)), path.slice(dot + 1));
  }
  return value;
}

function childOf(parent: JsonObject | Json[], key: string): Json | undefined {
  if (!Object.prototype.propertyIsEnumerable.call(parent, key)) return undefined;
  const child = isObject(parent) ? parent[key] : parent[Number(key)];
  const description = asDescription(child);
  return description ? describedValue(description) : child;
}
