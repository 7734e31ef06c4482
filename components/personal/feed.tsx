import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { EntryLine } from '@/components/bugs/history';
import { CommentBody } from '@/components/comments/comment-body';
import { Card, CardNote } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/pager';
import type { Account } from '@/src/accounts/account';
import { readFeed } from '@/src/personal/own-bugs';
import type { PageQuery } from '@/src/web/page-props';
import { HISTORY_CURSOR, paths } from '@/src/web/paths';
import { readListPage } from '@/src/web/selection';

const ENTRIES_A_PAGE = 20;

export async function Feed({ account, query }: { account: Account; query: PageQuery }): Promise<ReactNode> {
  const t = await getTranslations();
  const page = await readListPage(query, (paging) => readFeed(account, paging), ENTRIES_A_PAGE, HISTORY_CURSOR);
  return (
    <Card title={t('personal.feed')}>
      {page.items.length === 0 ? (
        <CardNote>{t('personal.emptyFeed')}</CardNote>
      ) : (
        <ol className="divide-y">
          {page.items.map(({ project, bug, ...entry }, index) => (
            <li key={index} className="space-y-1 px-4 py-2.5">
              <Link href={paths.bug(project.slug, bug.number)} className="flex gap-1 hover:text-accent">
                <span className="max-w-1/3 shrink-0 truncate text-muted">{project.name}</span>{' '}
                <span className="text-muted">#{bug.number}</span>{' '}
                <span className="truncate font-semibold">{bug.className}</span>
              </Link>
              <EntryLine entry={entry} />
              {entry.what.kind === 'commented' && (
                <div className="border-l-2 pl-3">
                  <CommentBody body={entry.what.body} mentions={entry.what.mentions} />
                </div>
              )}
            </li>
          ))}
        </ol>
      )}
      <Pager page={page} parameter={HISTORY_CURSOR} label={t('history.pages')} scrollToTop />
    </Card>
  );
}
