'use client';

import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { createPortal } from 'react-dom';

export type LinkProps = Omit<ComponentProps<typeof NextLink>, 'href'> & { href: string };

/** A link that shows progress. It does not prefetch: a page has hundreds, and each would run queries. */
export function Link({ children, ...props }: LinkProps): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <LinkProgress />
    </NextLink>
  );
}

function LinkProgress(): ReactNode {
  return <Progress pending={useLinkStatus().pending} />;
}

export function Progress({ pending }: { pending: boolean }): ReactNode {
  return (
    pending && createPortal(<div className="fixed top-0 left-0 z-50 h-0.5 animate-progress bg-accent" />, document.body)
  );
}
