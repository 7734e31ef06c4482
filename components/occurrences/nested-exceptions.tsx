import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { treeOf } from '@/src/occurrences/tree';
import { faultedThread, type RelatedException } from '@/src/report/report';
import { Frames } from './frames';
import { Message } from './message';
import { OtherThreads } from './other-threads';
import { TreeNodes } from './value-tree';

export function NestedExceptions({ related }: { related: RelatedException[] }): ReactNode {
  const t = useTranslations('occurrences.nested');
  return related.map(({ relation, className, sentClassName, message, association, threads, ivars }, index) => (
    <Card
      key={index}
      title={
        <>
          <span className="font-normal text-muted">{t(relation)}</span> {className}
        </>
      }
      aside={association && <Badge>{association}</Badge>}
    >
      <div className="divide-y">
        <div className="px-4 py-3">
          <Message text={message} />
        </div>
        <Frames {...faultedThread(threads)} sentClassName={sentClassName} />
        <OtherThreads threads={threads.filter(({ faulted }) => !faulted)} />
        {Object.keys(ivars).length > 0 && (
          <div>
            <h3 className="px-4 pt-3 text-xs font-medium text-muted">{t('ivars')}</h3>
            <TreeNodes nodes={treeOf(ivars)} />
          </div>
        )}
      </div>
    </Card>
  ));
}
