export interface Sorting<Key extends string = string> {
  by: Key;
  descending: boolean;
}

/** `count` puts the greatest first, as lists of errors are mostly read; `count:asc` the least. */
export function parseSorting(text: string): Sorting {
  return { by: text.replace(/:(asc|desc)$/, ''), descending: !text.endsWith(':asc') };
}

export function writeSorting({ by, descending }: Sorting): string {
  return descending ? by : `${by}:asc`;
}
