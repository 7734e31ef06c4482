import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/ui/badge';
import { Card, CardNote } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/pager';
import { RefreshSoon } from '@/components/ui/refresh-soon';
import { ExactTime, RelativeTime } from '@/components/ui/time';
import { LOG_DAYS } from '@/src/alerts/limits';
import { listDeliveries, type LoggedDelivery, type LogOwner } from '@/src/alerts/log';
import type { PageQuery } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { readListPage } from '@/src/web/selection';

const SHOWN = 20;
const TONES: Partial<Record<LoggedDelivery['state'], Tone>> = { sent: 'accent', failed: 'danger', pending: 'warning' };

export async function DeliveryLog({ owner, query }: { owner: LogOwner; query: PageQuery }): Promise<ReactNode> {
  const t = await getTranslations();
  const page = await readListPage(query, (paging) => listDeliveries(owner, paging), SHOWN);
  const isUnderWay = page.items.some(
    ({ state, attempts }) => state === 'queued' || (state === 'pending' && attempts < 2),
  );
  return (
    <Card title={t('alerts.log.title')} aside={t('unstored.period', { days: LOG_DAYS })}>
      {page.items.length === 0 && <CardNote>{t('alerts.log.none')}</CardNote>}
      <ul className="divide-y">
        {page.items.map(({ id, to, event, project, bugNumber, state, attempts, failure, createdAt, dueAt }) => (
          <li key={id} className="space-y-0.5 px-4 py-2">
            <p className="flex flex-wrap items-baseline gap-x-2">
              <span className="shrink-0 sm:w-32">
                <Badge tone={TONES[state]}>{t(`alerts.log.states.${state}`)}</Badge>
              </span>
              <span className="font-medium">{t(`notices.events.${event}`)}</span>
              {project && bugNumber && (
                <Link href={paths.bug(project, bugNumber)} className="max-w-64 truncate link text-accent">
                  {'userId' in owner && project} #{bugNumber}
                </Link>
              )}
              <span title={to} className="min-w-0 grow basis-40 truncate text-muted">
                {to}
              </span>
              <span className="text-xs text-muted">
                <RelativeTime time={createdAt} />
              </span>
            </p>
            {failure && (
              <p className="text-xs wrap-anywhere text-muted sm:ml-34">
                {t('alerts.log.failure', { attempts: state === 'sent' ? attempts - 1 : attempts, failure })}{' '}
                {state === 'pending' && t.rich('alerts.log.next', { time: () => <ExactTime time={dueAt} /> })}
              </p>
            )}
          </li>
        ))}
      </ul>
      <Pager page={page} />
      {isUnderWay && <RefreshSoon />}
    </Card>
  );
}
