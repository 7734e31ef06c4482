import { ArrowLeft, ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FieldDetail } from '@/components/fields/field-detail';
import { useFieldLabel } from '@/components/fields/format';
import { KeepQueryLink } from '@/components/ui/address';
import { Badge } from '@/components/ui/badge';
import { button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';
import { Fact, Facts } from '@/components/ui/facts';
import { ExactTime } from '@/components/ui/time';
import type { Neighbours, Occurrence } from '@/src/occurrences/occurrence';
import { fieldsOn } from '@/src/occurrences/tabs';
import type { BugScope } from '@/src/projects/scope';
import { isScalar } from '@/src/report/values';
import { paths, SELECTION_PARAMETERS } from '@/src/web/paths';
import { Message } from './message';

interface OccurrenceHeaderProps {
  scope: BugScope;
  occurrence: Occurrence;
  title: string;
  neighbours: Neighbours;
}

export function OccurrenceHeader({
  scope: { project, bug, catalog },
  occurrence,
  title,
  neighbours,
}: OccurrenceHeaderProps): ReactNode {
  const t = useTranslations('occurrences');
  const labelOf = useFieldLabel();
  const bugPath = paths.bug(project.slug, bug.number);
  const step = (rel: 'prev' | 'next', number: number | null, content: ReactNode): ReactNode =>
    number === null ? (
      <button type="button" disabled className={button()}>
        {content}
      </button>
    ) : (
      <KeepQueryLink
        path={paths.occurrence(project.slug, bug.number, number)}
        keep={[...SELECTION_PARAMETERS, 'tab']}
        rel={rel}
        className={button()}
      >
        {content}
      </KeepQueryLink>
    );
  return (
    <header className="space-y-4">
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 grow basis-96 space-y-1.5">
          <p className="flex flex-wrap items-center gap-2 text-muted tabular-nums">
            <KeepQueryLink
              path={bugPath}
              keep={SELECTION_PARAMETERS}
              className="inline-flex items-center gap-1 font-medium link text-accent"
            >
              <ArrowLeft className="size-3.5" /> {t('bug', { number: String(bug.number) })}
            </KeepQueryLink>
            {t(occurrence.number > bug.occurrenceCount ? 'number' : 'position', {
              number: occurrence.number,
              total: bug.occurrenceCount,
            })}
            <Badge>{occurrence.client}</Badge>
            <Badge>{occurrence.environment}</Badge>
          </p>
          <h1 className="line-clamp-3 text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
          <Message text={occurrence.message} />
        </div>
        <nav aria-label={t('neighbours')} className="flex gap-2">
          {step(
            'prev',
            neighbours.previous,
            <>
              <ChevronLeft /> {t('previous')}
            </>,
          )}
          {step(
            'next',
            neighbours.next,
            <>
              {t('next')} <ChevronRight />
            </>,
          )}
        </nav>
      </div>
      <Facts>
        <Fact label={t('columns.time')}>
          <ExactTime time={occurrence.occurredAt} />
        </Fact>
        {fieldsOn(undefined, occurrence, catalog).map(
          ({ field, value }) =>
            isScalar(value) && (
              <Fact key={field.name} label={labelOf(field)}>
                <FieldDetail field={field} value={value} narrows={bugPath} />
              </Fact>
            ),
        )}
        <Fact label={t('id')}>
          <span className="flex items-center gap-1">
            <span title={occurrence.id} className="truncate font-mono text-sm font-normal">
              {occurrence.id}
            </span>
            <CopyButton text={occurrence.id} subject={t('id')} />
          </span>
        </Fact>
      </Facts>
    </header>
  );
}
