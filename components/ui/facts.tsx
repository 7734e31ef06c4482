import type { ReactNode } from 'react';

/** The few figures beneath a page's title. */
export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className="grid grid-cols-2 gap-x-10 gap-y-3 sm:flex sm:flex-wrap">{children}</dl>;
}

export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="max-w-72 min-w-0">
      <dt className="text-xs text-muted">{label}</dt>
      <dd className="mt-0.5 line-clamp-2 text-base font-medium wrap-anywhere tabular-nums">{children}</dd>
    </div>
  );
}
