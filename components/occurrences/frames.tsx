'use client';

import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { ShowMore } from '@/components/ui/show-more';
import { functionOf, positionOf } from '@/src/report/frame-text';
import type { Frame } from '@/src/report/report';

/** A stack, innermost first, with each run of library frames folded. */
export function Frames({ frames }: { frames: Frame[] }): ReactNode {
  const t = useTranslations('occurrences.frames');
  if (frames.length === 0) return <p className="px-4 py-3 text-muted">{t('none')}</p>;
  const firstOwn = frames.find((frame) => frame.inApp);
  return (
    <ol className="divide-y">
      <ShowMore items={firstOwn ? foldLibraryRuns(frames) : frames}>
        {(item, index) =>
          Array.isArray(item) ? (
            <LibraryRun key={index} frames={item} />
          ) : (
            <FrameRow
              key={index}
              frame={item}
              isCulprit={item === firstOwn}
              quiet={firstOwn !== undefined && !item.inApp}
            />
          )
        }
      </ShowMore>
    </ol>
  );
}

// The frame that threw always shows, and folding a single frame would save nothing.
function foldLibraryRuns(frames: Frame[]): (Frame | Frame[])[] {
  const items: (Frame | Frame[])[] = [];
  frames.forEach((frame, index) => {
    const last = items.at(-1);
    if (frame.inApp || index === 0) items.push(frame);
    else if (Array.isArray(last)) last.push(frame);
    else items.push([frame]);
  });
  return items.map((item) => (Array.isArray(item) && item.length === 1 ? (item[0] ?? item) : item));
}

function LibraryRun({ frames }: { frames: Frame[] }): ReactNode {
  const t = useTranslations('occurrences.frames');
  const [open, setOpen] = useState(false);
  return (
    <li>
      <button
        type="button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        className="flex w-full items-center gap-1 bg-subtle/60 px-3 py-1.5 text-xs text-muted -outline-offset-2 hover:text-ink"
      >
        <ChevronRight className={clsx('size-3.5 transition-transform', open && 'rotate-90')} />
        {t('library', { count: frames.length })}
      </button>
      {open && (
        <ol className="divide-y border-t">
          <ShowMore items={frames}>{(frame, index) => <FrameRow key={index} frame={frame} quiet />}</ShowMore>
        </ol>
      )}
    </li>
  );
}

function FrameRow({
  frame,
  quiet,
  isCulprit = false,
}: {
  frame: Frame;
  quiet: boolean;
  isCulprit?: boolean;
}): ReactNode {
  const t = useTranslations('occurrences.frames');
  const [name, position] = [functionOf(frame), positionOf(frame)];
  return (
    <li
      className={clsx(
        'font-mono text-xs/5',
        quiet && 'bg-subtle/60',
        isCulprit && 'shadow-[inset_2px_0_var(--color-accent)]',
      )}
    >
      <p className="flex flex-wrap gap-x-3 px-4 py-1.5 wrap-anywhere">
        {name && <span className={quiet ? 'text-muted' : 'font-semibold'}>{name}</span>}
        {position && <span className="text-muted">{position}</span>}
        {frame.address && <span className={clsx((quiet || name) && 'text-muted')}>{frame.address}</span>}
        {!name && !position && !frame.address && <span className="font-sans text-muted italic">{t('unknown')}</span>}
      </p>
      {frame.source && !quiet && <SourceLines source={frame.source} line={frame.line} />}
    </li>
  );
}

function SourceLines({ source, line }: { source: NonNullable<Frame['source']>; line: number | undefined }): ReactNode {
  return (
    <pre tabIndex={0} className="overflow-x-auto pb-2 -outline-offset-2">
      {source.lines.map((text, index) => (
        <span
          key={index}
          className={clsx('block w-max min-w-full pr-4', source.firstLine + index === line && 'bg-accent-soft')}
        >
          <span className="mr-4 inline-block w-12 text-right text-muted select-none">{source.firstLine + index}</span>
          {text}
        </span>
      ))}
    </pre>
  );
}
