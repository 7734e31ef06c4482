import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { WatchButton } from '@/components/comments/watch-button';
import { shortRevision } from '@/components/fields/format';
import { Message } from '@/components/occurrences/message';
import { Badge } from '@/components/ui/badge';
import { Fact, Facts } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { RelativeTime } from '@/components/ui/time';
import { stateOf } from '@/src/bugs/status';
import { listOccurrences, OLDEST_FIRST } from '@/src/occurrences/list';
import { isProjectMember } from '@/src/projects/access';
import { findDeployOf } from '@/src/projects/deploys';
import type { BugScope } from '@/src/projects/scope';
import { codeVersionOf } from '@/src/report/report';
import { NO_CONDITIONS } from '@/src/search/conditions';
import { paths } from '@/src/web/paths';
import { Culprit } from './culprit';
import { SnoozeEnd, StatusBadge } from './status-badge';

/** What broke, where, how often, for whom and since which deploy. */
export async function BugHeader({ scope, actions }: { scope: BugScope; actions: ReactNode }): Promise<ReactNode> {
  const { project, bug } = scope;
  const [t, format] = await Promise.all([getTranslations('bugs'), getFormatter()]);
  const all = { projectId: project.id, bugNumber: bug.number, conditions: NO_CONDITIONS };
  const [first] = (await listOccurrences(all, OLDEST_FIRST, { limit: 1 })).items;
  const revision = first && codeVersionOf(first.fields);
  const deploy =
    revision && (await findDeployOf({ projectId: project.id, environment: bug.environment }, revision, bug.firstSeen));
  return (
    <header className="space-y-4">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-1.5">
        <p className="flex min-w-0 grow basis-44 flex-wrap items-center gap-2 text-muted">
          <span className="tabular-nums">{t('number', { number: String(bug.number) })}</span>
          <StatusBadge status={stateOf(bug)} />
          <SnoozeEnd snooze={bug.snooze} />
          <Badge>{bug.client}</Badge>
          <Badge>{bug.environment}</Badge>
        </p>
        {/* On a wide screen the actions stand above this, which leaves it the whole width. */}
        <div className="w-full space-y-1.5 lg:order-last">
          <h1 className="line-clamp-3 text-xl font-semibold tracking-tight wrap-anywhere">{bug.className}</h1>
          <Message text={bug.message} />
          <Culprit culprit={bug.culprit} />
        </div>
        <div className="flex flex-wrap items-start gap-2 max-lg:mt-1.5 max-sm:*:first:order-1 lg:ml-auto">
          <WatchButton scope={scope} />
          {actions}
        </div>
      </div>
      <Facts>
        <Fact label={t('facts.occurrences')}>{format.number(bug.occurrenceCount)}</Fact>
        <Fact label={t('facts.users')}>
          {bug.userCount > 0 ? (
            format.number(bug.userCount)
          ) : (
            <span className="font-normal text-muted">{t('facts.noUsers')}</span>
          )}
        </Fact>
        <Fact label={t('columns.lastSeen')}>
          <RelativeTime time={bug.lastSeen} />
        </Fact>
        <Fact label={t('columns.firstSeen')}>
          <Link href={paths.occurrence(project.slug, bug.number, first?.number ?? 1)} className="link">
            <RelativeTime time={bug.firstSeen} />
          </Link>
        </Fact>
        {bug.assignee && !isProjectMember(scope) && <Fact label={t('facts.assignee')}>{bug.assignee}</Fact>}
        {revision && (
          <Fact label={t(deploy ? 'facts.firstDeploy' : 'facts.firstRevision')}>
            <span className="flex flex-wrap items-baseline gap-x-2">
              <span title={revision} className="truncate font-mono text-sm/5.5">
                {(deploy && deploy.version) || shortRevision(revision)}
              </span>
              {deploy && (
                <span className="text-sm font-normal text-muted">
                  <RelativeTime time={deploy.deployedAt} />
                </span>
              )}
            </span>
          </Fact>
        )}
      </Facts>
    </header>
  );
}
