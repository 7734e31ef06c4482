import type { ComponentProps, ReactNode } from 'react';

/** A link to an address that a sender chose, which learns nothing of this page. The caller checks its scheme. */
export function OutsideLink(props: ComponentProps<'a'>): ReactNode {
  return (
    <a
      target="_blank"
      rel="noopener noreferrer nofollow"
      className="text-accent underline underline-offset-2"
      {...props}
    />
  );
}
