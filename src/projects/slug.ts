export const SLUG = /^[a-z0-9][a-z0-9_-]*$/;
export const MAX_SLUG_LENGTH = 64;
export const MAX_NAME_LENGTH = 100;

/** Suggests a slug: "Café Shop" gives "cafe-shop". */
export function slugFor(name: string): string {
  const plain = name.toLowerCase().replaceAll('ß', 'ss').normalize('NFKD').replace(/\p{M}/gu, '');
  return (plain.match(/[a-z0-9]+/g) ?? []).join('-').slice(0, MAX_SLUG_LENGTH);
}
