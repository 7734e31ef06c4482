import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface CardProps {
  title?: ReactNode;
  /** Stands opposite the title. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, aside, className, children }: CardProps): ReactNode {
  return (
    <section className={clsx('min-w-0 overflow-clip rounded-lg border bg-surface', className)}>
      {title && (
        <div className="flex min-h-11 flex-wrap items-center justify-between gap-x-3 gap-y-1 border-b px-4 py-1.5">
          <h2 className="min-w-0 font-semibold wrap-anywhere">{title}</h2>
          {aside && <div className="flex min-w-0 flex-wrap items-center gap-2 text-muted">{aside}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

/** Stands in for a card whose data is on its way. */
export function CardSkeleton({ title, className = 'h-40' }: { title: string; className?: string }): ReactNode {
  return (
    <Card title={title}>
      <div aria-busy className={clsx('m-4 rounded-md bg-subtle motion-safe:animate-pulse', className)} />
    </Card>
  );
}
