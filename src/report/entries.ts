import type { Json, JsonObject } from './values';

export type Entry = [key: string, value: Json];

/**
 * Like `Object.fromEntries`, but no value replaces another: a second `plan` becomes `plan (2)`.
 * A repeat of the same scalar is left out.
 */
export function objectKeepingAll(entries: Entry[], onRename?: (key: string, renamed: string) => void): JsonObject {
  const values = new Map<string, Json>();
  const copies = new Map<string, number>();
  for (const [key, value] of entries) {
    if (values.get(key) === value) continue;
    let free = key;
    while (values.has(free)) {
      const copy = (copies.get(key) ?? 1) + 1;
      copies.set(key, copy);
      free = `${key} (${copy})`;
    }
    if (free !== key) onRename?.(key, free);
    values.set(free, value);
  }
  return Object.fromEntries(values);
}
