import type { ReactNode } from 'react';

/** A bone in cross-section. */
export function Logo({ className }: { className: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 24 24" className={className}>
      <rect width="24" height="24" rx="7" className="fill-accent" />
      <circle cx="12" cy="12" r="6.2" fill="none" strokeWidth="2.2" className="stroke-on-accent" />
      <circle cx="12" cy="12" r="2.2" className="fill-on-accent" />
    </svg>
  );
}
