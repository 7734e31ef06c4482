import { Refusal } from '@/src/http/refusal';

/** The person on whose behalf a page, a route or a command acts. */
export interface Account {
  id: string;
  email: string;
  name: string;
  isAdmin: boolean;
}

export const accountColumns = { id: true, email: true, name: true, isAdmin: true } as const;

export function requireAdministrator(account: Account): void {
  if (!account.isAdmin) throw new Refusal(403, 'forbidden', 'Only an administrator may do this.');
}
