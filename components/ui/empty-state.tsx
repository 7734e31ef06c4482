import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  hint: string;
  /** `h1` where nothing else is on the page. */
  heading?: 'h1' | 'p';
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, hint, heading: Heading = 'p', children }: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-14 text-center">
      <span className="mb-3 rounded-full bg-subtle p-3 text-muted">
        <Icon aria-hidden className="size-5" />
      </span>
      <Heading className="text-base font-semibold">{title}</Heading>
      <p className="mt-1 text-balance text-muted">{hint}</p>
      {children && <div className="mt-4 flex gap-2">{children}</div>}
    </div>
  );
}
