'use client';

import NextLink from 'next/link';
import { startTransition, type ComponentProps, type ReactNode } from 'react';
import { useShowProgress } from './progress';

export type LinkProps = Omit<ComponentProps<typeof NextLink>, 'href'> & { href: string };

/** A link that shows progress. It does not prefetch: a page has hundreds, and each would run queries. */
export function Link(props: LinkProps): ReactNode {
  const showProgress = useShowProgress();
  // Transitions that begin in one event end together, so this one lasts as long as the navigation.
  return <NextLink prefetch={false} onNavigate={() => startTransition(showProgress)} {...props} />;
}
