'use client';

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { ParameterChanges } from '@/src/web/paths';
import { QueryLink } from './address';
import { revealSideways } from './reveal-sideways';

export interface Tab {
  label: string;
  count?: number | string;
  /** What choosing the tab does to the address. */
  set: ParameterChanges;
  current: boolean;
}

export const TAB_CLASSES =
  'text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink flex h-10 shrink-0 items-center gap-1.5 border-b-2 border-[transparent] font-medium whitespace-nowrap -outline-offset-2';

/** Tabs are links, so that each has an address. */
export function Tabs({ label, tabs, className }: { label: string; tabs: Tab[]; className?: string }): ReactNode {
  return (
    <nav
      aria-label={label}
      className={clsx('relative flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]', className)}
    >
      {tabs.map((tab) => (
        <QueryLink
          key={tab.label}
          ref={tab.current ? revealSideways : undefined}
          set={tab.set}
          aria-current={tab.current || undefined}
          className={TAB_CLASSES}
        >
          <span className="max-w-64 truncate">{tab.label}</span>
          {tab.count !== undefined && (
            <span className="rounded-full bg-ink/6 px-1.5 text-xs/5 text-muted tabular-nums">{tab.count}</span>
          )}
        </QueryLink>
      ))}
    </nav>
  );
}
