'use client';

import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { ShowMore } from '@/components/ui/show-more';
import type { Thread } from '@/src/report/report';
import { Frames } from './frames';
import { Registers } from './registers';

/** Threads that are folded, and whose frames are drawn only when they are opened. */
export function OtherThreads({ threads }: { threads: Thread[] }): ReactNode {
  if (threads.length === 0) return null;
  return (
    <ul className="divide-y">
      <ShowMore items={threads}>{(thread, index) => <FoldedThread key={index} thread={thread} />}</ShowMore>
    </ul>
  );
}

function FoldedThread({ thread: { name, frames, sentFrames, registers } }: { thread: Thread }): ReactNode {
  const t = useTranslations('occurrences.frames');
  const [open, setOpen] = useState(false);
  return (
    <li>
      <button
        type="button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        className="flex w-full items-center gap-1.5 px-3 py-2 text-left -outline-offset-2 hover:bg-subtle/60"
      >
        <ChevronRight className={clsx('size-3.5 shrink-0 text-muted transition-transform', open && 'rotate-90')} />
        <span className="grow truncate font-medium">{name ?? t('unnamedThread')}</span>
        <span className="shrink-0 text-xs text-muted">{t('count', { count: frames.length })}</span>
      </button>
      {open && (
        <div className="border-t">
          <Frames frames={frames} sentFrames={sentFrames} />
          <Registers registers={registers} />
        </div>
      )}
    </li>
  );
}
