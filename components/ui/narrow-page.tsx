import type { ReactNode } from 'react';

/** The column of a page that is mostly text and forms. */
export function NarrowPage({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto max-w-3xl space-y-4">{children}</div>;
}
