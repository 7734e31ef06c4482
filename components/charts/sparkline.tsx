import type { ReactNode } from 'react';

const HEIGHT = 24;
const STEP = 4;
const BAR = 3;

/** Counts as tiny bars, oldest first. One path each for bars and baseline keeps a list of fifty light. */
export function Sparkline({
  counts,
  label,
  className,
}: {
  counts: number[];
  label: string;
  className: string;
}): ReactNode {
  const most = Math.max(...counts);
  const bar = (index: number, height: number): string => `M${index * STEP} ${HEIGHT}v-${height}h${BAR}v${height}z`;
  const bars = counts.map((count, index) =>
    count > 0 ? bar(index, Math.max(2, Math.round((count / most) * HEIGHT))) : '',
  );
  return (
    <svg role="img" viewBox={`0 0 ${counts.length * STEP} ${HEIGHT}`} preserveAspectRatio="none" className={className}>
      <title>{label}</title>
      <path className="fill-line" d={counts.map((_, index) => bar(index, 1)).join('')} />
      <path className="fill-bar" d={bars.join('')} />
    </svg>
  );
}
