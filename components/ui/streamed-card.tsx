import { clsx } from 'clsx';
import { Suspense, type ReactNode } from 'react';
import { Card } from './card';
import { CardBoundary } from './card-boundary';

interface StreamedCardProps {
  /** Shown while the card is on its way, or if it fails. */
  title: string;
  /** A class that keeps room for it. */
  height?: string;
  children: ReactNode;
}

/** Holds a card that comes when its own data does. Neither its wait nor its failure touches the rest of the page. */
export function StreamedCard({ title, height = 'h-40', children }: StreamedCardProps): ReactNode {
  const skeleton = (
    <Card title={title}>
      <div aria-busy className={clsx('m-4 rounded-md bg-subtle motion-safe:animate-pulse', height)} />
    </Card>
  );
  return (
    <CardBoundary title={title}>
      <Suspense fallback={skeleton}>{children}</Suspense>
    </CardBoundary>
  );
}
