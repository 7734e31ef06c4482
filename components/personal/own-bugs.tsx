import { Inbox } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { BugLine } from '@/components/bugs/bug-line';
import { StatusBadge } from '@/components/bugs/status-badge';
import { QueryLink } from '@/components/ui/address';
import { Badge } from '@/components/ui/badge';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Pager } from '@/components/ui/pager';
import { Tabs } from '@/components/ui/tabs';
import { RelativeTime } from '@/components/ui/time';
import type { Account } from '@/src/accounts/account';
import { stateOf } from '@/src/bugs/status';
import { countOwnBugs, listOwnBugs, RELATIONS } from '@/src/personal/own-bugs';
import { oneOf, type PageQuery } from '@/src/web/page-props';
import { readListPage } from '@/src/web/selection';

export async function OwnBugs({ account, query }: { account: Account; query: PageQuery }): Promise<ReactNode> {
  const relation = oneOf(RELATIONS, query.get('relation')) ?? 'assigned';
  const onlyOpen = query.get('status') !== 'all';
  const filter = onlyOpen ? ({ status: 'open', snoozed: false } as const) : {};
  const [t, page, counts] = await Promise.all([
    getTranslations('personal'),
    readListPage(query, (paging) => listOwnBugs(account, { relation, ...filter }, paging)),
    Promise.all(RELATIONS.map((each) => countOwnBugs(account, { relation: each, ...filter }))),
  ]);
  const tabs = RELATIONS.map((each, index) => ({
    label: t(`relations.${each}`),
    count: counts[index],
    set: { relation: each },
    current: each === relation,
  }));
  return (
    <Card
      title={t(onlyOpen ? 'open' : 'all')}
      aside={
        <QueryLink set={{ status: onlyOpen ? 'all' : null }} className={button('quiet')}>
          {t(onlyOpen ? 'showAll' : 'showOpen')}
        </QueryLink>
      }
    >
      <Tabs label={t('title')} tabs={tabs} className="px-4" />
      {page.items.length === 0 ? (
        <EmptyState icon={Inbox} title={t(onlyOpen ? 'noneOpen' : 'none')} hint={t(`hints.${relation}`)} />
      ) : (
        <ul className="divide-y">
          {page.items.map(({ project, ...bug }) => (
            <BugLine key={`${project.slug} ${bug.number}`} slug={project.slug} bug={bug}>
              <span className="max-w-48 truncate">{project.name}</span> <span>#{bug.number}</span>
              {!onlyOpen && <StatusBadge status={stateOf(bug)} />}
              <Badge>{bug.environment}</Badge>
              <span className="ml-auto max-sm:hidden">{t('occurrences', { count: bug.occurrenceCount })}</span>
              <span className="relative max-sm:ml-auto">
                <RelativeTime time={bug.lastSeen} />
              </span>
            </BugLine>
          ))}
        </ul>
      )}
      <Pager page={page} scrollToTop />
    </Card>
  );
}
