/** The names that a search knows beside those of fields, in the order in which they are suggested. */
export const KEYWORDS = [
  'is',
  'assigned',
  'has',
  'warning',
  'file',
  'count',
  'users',
  'first_seen',
  'last_seen',
  'bug',
] as const;
export type Keyword = (typeof KEYWORDS)[number];

export function isKeyword(name: string): name is Keyword {
  return KEYWORDS.some((keyword) => keyword === name);
}
