export const USER_DATA_PREFIX = 'user_data.';

export function isUserDataPath(name: string): boolean {
  return name.startsWith(USER_DATA_PREFIX) && name.length > USER_DATA_PREFIX.length;
}

/** The name of the field for a path within user data. */
export function nameOf(key: string): string {
  return USER_DATA_PREFIX + key;
}

export function keyOf(name: string): string {
  return name.slice(USER_DATA_PREFIX.length);
}

/** Whether a leaf is only the start of what was sent, as `shortenLeaf` writes it. */
export function isShortened(leaf: string): boolean {
  return /…[0-9a-f]{12}$/.test(leaf);
}

/** Whether a path leads through an item of a list, as `tags.0` does. */
export function isListItem(path: string): boolean {
  return /\.\d+(\.|$)/.test(path);
}
