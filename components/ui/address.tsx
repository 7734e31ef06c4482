'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { startTransition, type ReactNode } from 'react';
import { withParameters, type ParameterChanges } from '@/src/web/paths';
import { Link, type LinkProps } from './link';
import { useShowProgress } from './progress';

interface Address {
  parameters: URLSearchParams;
  /** This page's address with some parameters changed. Paging starts again unless `cursor` is among them. */
  hrefWith: (changes: ParameterChanges) => string;
}

export function useAddress(): Address {
  const path = usePathname();
  const parameters = useSearchParams();
  return { parameters, hrefWith: (changes) => withParameters(path, { cursor: null, ...changes }, parameters) };
}

/** Goes to an address from an event handler, as a `Link` would. */
export function useNavigate(): (href: string, options?: { scroll: boolean }) => void {
  const router = useRouter();
  const showProgress = useShowProgress();
  return (href, options) =>
    startTransition(() => {
      showProgress();
      router.push(href, options);
    });
}

/** Changes parameters from an event handler. */
export function useChangeAddress(): (changes: ParameterChanges) => void {
  const { hrefWith } = useAddress();
  const navigate = useNavigate();
  return (changes) => navigate(hrefWith(changes), { scroll: false });
}

/** A link to this page with some parameters changed. */
export function QueryLink({ set, ...props }: Omit<LinkProps, 'href'> & { set: ParameterChanges }): ReactNode {
  return <Link href={useAddress().hrefWith(set)} scroll={false} {...props} />;
}

/** A link to another page that takes some of this page's parameters along. */
export function KeepQueryLink({
  path,
  keep,
  ...props
}: Omit<LinkProps, 'href'> & { path: string; keep: readonly string[] }): ReactNode {
  const kept = [...useSearchParams()].filter(([name]) => keep.includes(name));
  return <Link href={withParameters(path, {}, kept)} {...props} />;
}
