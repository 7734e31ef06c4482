'use client';

import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { LongText } from '@/components/ui/long-text';
import { ShowMore } from '@/components/ui/show-more';
import { treeOf } from '@/src/occurrences/tree';
import type { Breadcrumb } from '@/src/report/report';
import { TreeNodes } from './value-tree';

const TONES = new Map<string | undefined, Tone>([
  ['fatal', 'danger'],
  ['error', 'danger'],
  ['warning', 'warning'],
]);

interface BreadcrumbsProps {
  breadcrumbs: Breadcrumb[];
  /** The time and class of the error that they lead up to. */
  end: Date;
  className: string;
}

/** A timeline that starts at the error and goes back. */
export function Breadcrumbs({ breadcrumbs, end, className }: BreadcrumbsProps): ReactNode {
  const t = useTranslations('occurrences.breadcrumbs');
  const error: Breadcrumb = { at: end.toISOString(), level: 'error', message: className };
  return (
    <Card title={t('title')} aside={<span className="text-xs">{t('order')}</span>}>
      <ol className="divide-y">
        <ShowMore items={[error, ...breadcrumbs.toReversed()]}>
          {(breadcrumb, index) => <Step key={index} breadcrumb={breadcrumb} end={end} />}
        </ShowMore>
      </ol>
    </Card>
  );
}

function Step({
  breadcrumb: { at, category, level, message, data },
  end,
}: {
  breadcrumb: Breadcrumb;
  end: Date;
}): ReactNode {
  const format = useFormatter();
  const tone = TONES.get(level);
  const seconds = at === undefined ? undefined : (Date.parse(at) - end.getTime()) / 1000;
  return (
    <li className="flex items-baseline gap-x-3 gap-y-1 px-4 py-2 max-sm:flex-wrap">
      <time
        dateTime={at}
        title={at && format.dateTime(new Date(at), { dateStyle: 'medium', timeStyle: 'long' })}
        suppressHydrationWarning
        className="shrink-0 text-xs text-muted tabular-nums sm:w-24 sm:text-right"
      >
        {seconds !== undefined &&
          format.number(seconds, {
            style: 'unit',
            unit: 'second',
            minimumFractionDigits: 3,
            signDisplay: 'exceptZero',
          })}
      </time>
      <span className="shrink-0 sm:w-48">
        <Badge tone={tone}>
          {[category, tone && level !== category?.toLowerCase() && level].filter(Boolean).join(' · ') || level}
        </Badge>
      </span>
      <div className="min-w-0 grow max-sm:w-full">
        {message && <LongText text={message} />}
        {data && (
          <div className="-mx-8 -my-2 max-sm:mr-0">
            <TreeNodes nodes={treeOf(data)} />
          </div>
        )}
      </div>
    </li>
  );
}
