'use client';

import { clsx } from 'clsx';
import { CircleMinus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useAddress } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { Link, type LinkProps } from '@/components/ui/link';
import { narrow, type Narrowing } from '@/src/search/narrowing';
import { withParameters } from '@/src/web/paths';

interface NarrowLinkProps extends Omit<LinkProps, 'href'> {
  narrowings: Narrowing[];
  /** Another page to narrow than this one. */
  page?: string;
}

/** Adds terms to the search in the address. */
export function NarrowLink({ narrowings, page, className, ...props }: NarrowLinkProps): ReactNode {
  const { parameters, hrefWith } = useAddress();
  const q = narrow(parameters.get('q') ?? '', ...narrowings);
  const href = page ? withParameters(page, { q }) : hrefWith({ q });
  return <Link href={href} scroll={page !== undefined} className={clsx('link', className)} {...props} />;
}

/** Shows itself when its row, which has the class `group`, is pointed at. */
export function ExcludeLink({ narrowing, label }: { narrowing: Narrowing; label: string }): ReactNode {
  const title = useTranslations('search')('exclude', { value: label });
  return (
    <NarrowLink
      narrowings={[{ ...narrowing, negated: true }]}
      title={title}
      aria-label={title}
      className={button('icon', 'group-hover:opacity-100 focus-visible:opacity-100 pointer-fine:opacity-0')}
    >
      <CircleMinus />
    </NarrowLink>
  );
}
