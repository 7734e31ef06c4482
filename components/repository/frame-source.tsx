import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { Suspense, type ReactNode } from 'react';
import { OutsideLink } from '@/components/ui/outside-link';
import type { Frame } from '@/src/report/report';
import type { FrameView } from '@/src/repository/frame-view';
import { useFrameView } from './frame-views';

const LINK = 'link text-accent';

/** Source that came with the frame shows at once, and gets its colours when they come. */
export function FrameSource({ frame }: { frame: Frame }): ReactNode {
  const { source, line } = frame;
  const plain = source && (
    <SourceLines source={{ ...source, lines: source.lines.map((text) => [{ text }]) }} line={line} />
  );
  return (
    <Suspense fallback={plain}>
      <Highlighted frame={frame} otherwise={plain} />
    </Suspense>
  );
}

function Highlighted({ frame, otherwise }: { frame: Frame; otherwise: ReactNode }): ReactNode {
  const source = useFrameView(frame)?.source;
  return source ? <SourceLines source={source} line={frame.line} /> : otherwise;
}

function SourceLines({ source, line }: { source: NonNullable<FrameView['source']>; line?: number }): ReactNode {
  return (
    <pre tabIndex={0} className="overflow-x-auto pb-2 -outline-offset-2">
      {source.lines.map((tokens, index) => (
        <span
          key={index}
          className={clsx('block w-max min-w-full pr-4', source.firstLine + index === line && 'bg-accent-soft')}
        >
          <span className="mr-4 inline-block w-12 text-right text-muted select-none">{source.firstLine + index}</span>
          {tokens.map(({ text, color }, position) => (
            <span key={position} style={{ color }}>
              {text}
            </span>
          ))}
        </span>
      ))}
    </pre>
  );
}

/** Suspends until the links have come. */
export function FrameLinks({ frame }: { frame: Frame }): ReactNode {
  const t = useTranslations('repository.frames');
  const { hostLink, editorLink } = useFrameView(frame) ?? {};
  if (!hostLink && !editorLink) return null;
  return (
    <span className="ml-auto flex gap-3 font-sans">
      {editorLink && (
        <a href={editorLink} className={LINK}>
          {t('inEditor')}
        </a>
      )}
      {hostLink && (
        <OutsideLink href={hostLink} className={LINK}>
          {t('onHost')}
        </OutsideLink>
      )}
    </span>
  );
}
