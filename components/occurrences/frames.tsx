'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { CardNote } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { ShowMore } from '@/components/ui/show-more';
import type { Frame, Thread } from '@/src/report/report';
import { FrameRow } from './frame-row';
import { LocalsOfFrames } from './locals';

interface FramesProps {
  frames: Frame[];
  /** Where a map has changed them, the reader can switch to these. */
  sentFrames?: Frame[];
  sentClassName?: string;
  locals?: Thread['locals'];
}

export function Frames({ frames, sentFrames, sentClassName, locals }: FramesProps): ReactNode {
  // A map that unfolds inlined calls adds frames, and then the variables fit only those that were sent.
  const fitting = [sentFrames ?? [], !sentFrames || sentFrames.length === frames.length ? frames : []];
  const byFrame = new Map(fitting.flatMap((list) => list.map((frame, index) => [frame, locals?.[index]] as const)));
  return (
    <LocalsOfFrames value={byFrame}>
      <Versions frames={frames} sentFrames={sentFrames} sentClassName={sentClassName} />
    </LocalsOfFrames>
  );
}

function Versions({ frames, sentFrames, sentClassName }: FramesProps): ReactNode {
  const t = useTranslations('occurrences.frames');
  const [asSent, setAsSent] = useState(false);
  if (!sentFrames) return <Stack frames={frames} />;
  return (
    <div>
      <div className="flex flex-wrap items-center gap-1 border-b px-2.5 py-1.5 text-xs text-muted">
        {[false, true].map((each) => (
          <button
            key={String(each)}
            type="button"
            aria-pressed={each === asSent}
            onClick={() => setAsSent(each)}
            className="rounded px-1.5 leading-6 font-medium hover:text-ink aria-pressed:bg-accent-soft aria-pressed:text-accent"
          >
            {t(each ? 'asSent' : 'resolved')}
          </button>
        ))}
        {asSent && sentClassName && <span className="ml-2 min-w-0 font-mono wrap-anywhere">{sentClassName}</span>}
      </div>
      <Stack key={String(asSent)} frames={asSent ? sentFrames : frames} />
    </div>
  );
}

/** Innermost first, with each run of library frames folded. */
function Stack({ frames }: { frames: Frame[] }): ReactNode {
  const t = useTranslations('occurrences.frames');
  if (frames.length === 0) return <CardNote>{t('none')}</CardNote>;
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
  return (
    <Disclosure
      summary={t('library', { count: frames.length })}
      className="bg-subtle/60 py-1.5 text-xs text-muted hover:text-ink"
    >
      <ol className="divide-y">
        <ShowMore items={frames}>{(frame, index) => <FrameRow key={index} frame={frame} quiet />}</ShowMore>
      </ol>
    </Disclosure>
  );
}
