import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import { framesAsText } from '@/src/report/frame-text';
import type { Thread } from '@/src/report/report';
import { Frames } from './frames';

/** The faulted thread first and open; the others folded beneath it. */
export function Threads({ threads }: { threads: Thread[] }): ReactNode {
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
        <Frames frames={faulted?.frames ?? []} />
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

export function OtherThreads({ threads }: { threads: Thread[] }): ReactNode {
  const t = useTranslations('occurrences.frames');
  return threads.map((thread, index) => (
    <details key={index} className="group not-last:border-b">
      <summary className="flex items-center gap-1.5 px-3 py-2 -outline-offset-2 hover:bg-subtle/60">
        <ChevronRight className="size-3.5 shrink-0 text-muted transition-transform group-open:rotate-90" />
        <span className="grow truncate font-medium">{thread.name ?? t('unnamedThread')}</span>
        <span className="shrink-0 text-xs text-muted">{t('count', { count: thread.frames.length })}</span>
      </summary>
      <div className="border-t">
        <Frames frames={thread.frames} />
        <Registers registers={thread.registers} />
      </div>
    </details>
  ));
}

function Registers({ registers }: Pick<Thread, 'registers'>): ReactNode {
  const t = useTranslations('occurrences.frames');
  if (registers.length === 0) return null;
  return (
    <div className="border-t px-4 py-3">
      <h3 className="mb-1.5 text-xs font-medium text-muted">{t('registers')}</h3>
      <dl className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-x-6 font-mono text-xs/5">
        {registers.map(([name, value], index) => (
          <div key={index} className="flex gap-2 wrap-anywhere">
            <dt className="min-w-10 text-muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
