import type { ReactNode } from 'react';
import type { Occurrence } from '@/src/occurrences/occurrence';
import type { ProjectScope } from '@/src/projects/scope';
import type { Thread } from '@/src/report/report';
import { viewFrames } from '@/src/repository/view-frames';
import { FrameViewsProvider } from './frame-views';

interface WithSourceProps {
  scope: ProjectScope;
  occurrence: Occurrence;
  /** Those that `children` show. */
  threads: Thread[];
  children: ReactNode;
}

/** Starts reading the source of an occurrence's frames, and renders them without waiting for it. */
export function WithSource({ scope, occurrence, threads, children }: WithSourceProps): ReactNode {
  const faultedFirst = threads.toSorted((one, other) => Number(other.faulted) - Number(one.faulted));
  const frames = faultedFirst.flatMap((thread) => thread.frames);
  return <FrameViewsProvider views={viewFrames(scope, occurrence, frames)}>{children}</FrameViewsProvider>;
}
