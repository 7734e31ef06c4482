import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import { framesAsText } from '@/src/report/frame-text';
import { faultedThread, type Thread } from '@/src/report/report';
import { Frames } from './frames';
import { OtherThreads } from './other-threads';
import { Registers } from './registers';

/** The faulted thread first and open; the others folded beneath it. */
export function Threads({ threads, sentClassName }: { threads: Thread[]; sentClassName?: string }): ReactNode {
  const t = useTranslations('occurrences.frames');
  const faulted = threads.find((thread) => thread.faulted);
  const others = threads.filter((thread) => thread !== faulted);
  const aside = faulted?.frames.length ? (
    <>
      <span className="text-xs">{t('order')}</span>
      <CopyButton text={framesAsText(faulted.frames)} subject={t('trace')} />
    </>
  ) : null;
  const title = (
    <>
      {faulted?.name ?? t('trace')} {others.length > 0 && <Badge tone="danger">{t('faulted')}</Badge>}
    </>
  );
  return (
    <>
      <Card title={title} aside={aside}>
        <Frames {...faultedThread(threads)} sentClassName={sentClassName} />
        {faulted && <Registers registers={faulted.registers} />}
      </Card>
      {others.length > 0 && (
        <Card title={t('otherThreads', { count: others.length })}>
          <OtherThreads threads={others} />
        </Card>
      )}
    </>
  );
}
