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

/** The padded inside of a card, such as a form, beneath a few words on what it is for. */
export function CardBody({ hint, children }: { hint?: string; children: ReactNode }): ReactNode {
  return (
    <div className="space-y-4 p-4">
      {hint && <p className="max-w-3xl text-muted">{hint}</p>}
      {children}
    </div>
  );
}

/** A line of a card that explains its list, or stands in for an empty one. */
export function CardNote({ children }: { children: ReactNode }): ReactNode {
  return <p className="max-w-200 px-4 py-3 wrap-anywhere text-muted">{children}</p>;
}
