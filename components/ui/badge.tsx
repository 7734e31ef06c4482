import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const TONES = {
  neutral: 'bg-ink/6 text-muted',
  accent: 'bg-accent-soft text-accent',
  danger: 'bg-danger-soft text-danger',
  warning: 'bg-warning-soft text-warning',
};
export type Tone = keyof typeof TONES;

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      title={typeof children === 'string' ? children : undefined}
      className={clsx(
        'inline-block max-w-48 shrink-0 truncate rounded px-1.5 align-middle font-sans text-xs/5 font-medium',
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}
