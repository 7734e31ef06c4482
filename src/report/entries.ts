import type { Json, JsonObject } from './values';

export type Entry = [key: string, value: Json];

/** Like `Object.entries`, which takes several times as long over a map with very many keys. */
export function entriesOf(map: JsonObject): Entry[] {
  return Object.keys(map).map((key) => [key, map[key] as Json]);
}

/**
 * Like `Object.fromEntries`, but no value replaces another: a second `plan` becomes `plan (2)`.
 * A repeat of the same scalar is left out.
 */
export function objectKeepingAll(entries: Entry[], onRename?: (key: string, renamed: string) => void): JsonObject {
  // Until it has a prototype, `__proto__` and `constructor` are keys like any other.
  const values = Object.create(null) as JsonObject;
  const copies = new Map<string, number>();
  for (const [key, value] of entries) {
    if (values[key] === value) continue;
    let free = key;
    while (free in values) {
      const copy = (copies.get(key) ?? 1) + 1;
      copies.set(key, copy);
      free = `${key} (${copy})`;
    }
    if (free !== key) onRename?.(key, free);
    values[free] = value;
  }
  return Object.setPrototypeOf(values, Object.prototype) as JsonObject;
}
