/** Each may do all that those before it may. */
export const ROLES = ['viewer', 'member', 'administrator', 'owner'] as const;
export type Role = (typeof ROLES)[number];

export function isAtLeast(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}
