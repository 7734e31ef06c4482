/** The person on whose behalf a page, a route or a command acts. */
export interface Account {
  id: string;
  email: string;
  name: string;
  isAdmin: boolean;
}

export const accountColumns = { id: true, email: true, name: true, isAdmin: true } as const;
