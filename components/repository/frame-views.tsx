'use client';

import { createContext, use, type ReactNode } from 'react';
import type { Frame } from '@/src/report/report';
import { keyOfFrame, type FrameView, type FrameViews } from '@/src/repository/frame-view';

const Views = createContext<Promise<FrameViews> | null>(null);

/** Hands the frames beneath it their source and links, which come after the trace itself. */
export function FrameViewsProvider({
  views,
  children,
}: {
  views: Promise<FrameViews>;
  children: ReactNode;
}): ReactNode {
  return <Views value={views}>{children}</Views>;
}

/** Suspends until they have come. */
export function useFrameView(frame: Frame): FrameView | undefined {
  const views = use(Views);
  return views ? use(views)[keyOfFrame(frame)] : undefined;
}
