import { ArrowRight } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Frames } from '@/components/occurrences/frames';
import { WithSource } from '@/components/repository/with-source';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { RelativeTime } from '@/components/ui/time';
import { findLatest } from '@/src/occurrences/occurrence';
import type { Selection } from '@/src/occurrences/selection';
import type { BugScope } from '@/src/projects/scope';
import { faultedFrames, faultedThread } from '@/src/report/report';
import { paths } from '@/src/web/paths';

/** The occurrence's own page has the rest. */
const SHOWN_FRAMES = 200;
const SHOWN_CAUSES = 5;

export async function LatestTrace({ scope, selection }: { scope: BugScope; selection: Selection }): Promise<ReactNode> {
  const t = await getTranslations('bugs.latest');
  const latest = await findLatest(selection);
  if (!latest || latest.detailsExpired) return null;
  const { frames, sentFrames, locals } = faultedThread(latest.threads);
  const causes = latest.related.filter(({ relation }) => relation === 'cause').slice(0, SHOWN_CAUSES);
  const shown = [latest, ...causes].flatMap(({ threads }) => threads.filter(({ faulted }) => faulted));
  const href = paths.occurrence(scope.project.slug, latest.bugNumber, latest.number);
  const aside = (
    <>
      <RelativeTime time={latest.occurredAt} />
      <Link href={href} className="inline-flex items-center gap-1 font-medium link text-accent">
        {t('open')} <ArrowRight className="size-3.5" />
      </Link>
    </>
  );
  return (
    <Card title={t('title')} aside={aside}>
      <div className="max-h-120 overflow-y-auto" tabIndex={0}>
        <WithSource scope={scope} occurrence={latest} threads={shown}>
          <Frames
            frames={frames.slice(0, SHOWN_FRAMES)}
            sentFrames={sentFrames?.slice(0, SHOWN_FRAMES)}
            locals={locals?.slice(0, SHOWN_FRAMES)}
            sentClassName={latest.sentClassName}
          />
          {causes.map((cause, index) => (
            <div key={index}>
              <h3 className="truncate border-y px-4 py-2">
                <span className="text-muted">{t('causedBy')}</span>{' '}
                <span className="font-semibold">{cause.className}</span> {cause.message}
              </h3>
              <Frames frames={faultedFrames(cause.threads).slice(0, SHOWN_FRAMES)} />
            </div>
          ))}
        </WithSource>
      </div>
      {frames.length > SHOWN_FRAMES && (
        <Link href={href} className="block border-t px-4 py-2 font-medium link text-accent">
          {t('allFrames', { count: frames.length })}
        </Link>
      )}
    </Card>
  );
}
