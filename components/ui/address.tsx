'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useTransition, type ReactNode } from 'react';
import { withParameters, type ParameterChanges } from '@/src/web/paths';
import { Link, type LinkProps } from './link';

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

/** Changes parameters from an event handler. Render `<Progress pending={pending} />` with it. */
export function useChangeAddress(): { change: (changes: ParameterChanges) => void; pending: boolean } {
  const router = useRouter();
  const { hrefWith } = useAddress();
  const [pending, startTransition] = useTransition();
  const change = (changes: ParameterChanges): void => {
    startTransition(() => {
      router.push(hrefWith(changes), { scroll: false });
    });
  };
  return { change, pending };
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
