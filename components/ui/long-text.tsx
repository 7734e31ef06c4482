'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';

const SHOWN_CHARACTERS = 320;
const SHOWN_LINES = 4;

interface LongTextProps {
  text: string;
  className?: string;
  /** Draws the part that is shown, for example to highlight a match. */
  render?: (shown: string) => ReactNode;
}

/** Text with its line breaks, cut on screen until the reader opens it. */
export function LongText({ text, className, render = (shown) => shown }: LongTextProps): ReactNode {
  const t = useTranslations('common');
  const [open, setOpen] = useState(false);
  const start = text
    .slice(0, SHOWN_CHARACTERS)
    .split('\n', SHOWN_LINES)
    .join('\n')
    .replace(/[\ud800-\udbff]$/, '');
  const isLong = start.length < text.trimEnd().length;
  return (
    <span className={clsx('min-w-0 wrap-anywhere whitespace-pre-wrap', className)}>
      {render(isLong && !open ? `${start}…` : text)}
      {isLong && (
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          className="ml-2 font-sans text-xs font-medium link text-accent"
        >
          {t(open ? 'showLess' : 'showAll')}
        </button>
      )}
    </span>
  );
}
