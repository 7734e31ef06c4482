import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import type { Bug } from '@/src/bugs/bug';
import { cutText } from '@/src/report/text';
import { paths } from '@/src/web/paths';

/** No row is wide enough for more of a message, which may have 16 KiB. */
export const ROW_CHARACTERS = 300;

interface BugLineProps {
  slug: string;
  bug: Pick<Bug, 'number' | 'className' | 'message'>;
  /** What stands beneath the class and the message. */
  children: ReactNode;
}

/** A bug in a short list. The whole row leads to it. */
export function BugLine({ slug, bug, children }: BugLineProps): ReactNode {
  return (
    <li className="relative px-4 py-2 hover:bg-subtle/60">
      <p className="truncate">
        <Link
          href={paths.bug(slug, bug.number)}
          className="mr-2 font-semibold after:absolute after:inset-0 hover:text-accent"
        >
          {bug.className}
        </Link>
        {cutText(bug.message, ROW_CHARACTERS)}
      </p>
      <p className="mt-0.5 flex flex-wrap items-center gap-x-2 text-xs text-muted tabular-nums">{children}</p>
    </li>
  );
}
