import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { NarrowPage } from '@/components/ui/narrow-page';
import { PageHeading } from '@/components/ui/page-heading';
import { Pager } from '@/components/ui/pager';
import { RESET_LINK_HOURS } from '@/src/accounts/limits';
import { listUsers } from '@/src/accounts/users';
import { requireAccount } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { readListPage } from '@/src/web/selection';
import { titled } from '@/src/web/titles';
import { makeResetLink } from './actions';

export const generateMetadata = titled('shell.allAccounts');

export default async function UsersPage(props: PageProps): Promise<ReactNode> {
  if (!(await requireAccount()).isAdmin) notFound();
  const t = await getTranslations();
  const page = await readListPage(await readPageQuery(props), listUsers);
  return (
    <NarrowPage>
      <PageHeading title={t('shell.allAccounts')} hint={t('accounts.users.hint', { hours: RESET_LINK_HOURS })} />
      <Card>
        <ul className="divide-y">
          {page.items.map(({ id, name, email, isAdmin }) => (
            <ListRow key={id} title={name} detail={email}>
              {isAdmin && <Badge tone="accent">{t('accounts.users.administrator')}</Badge>}
              <Form action={makeResetLink.bind(null, email)} submit={t('accounts.users.resetLink')} inline />
            </ListRow>
          ))}
        </ul>
        <Pager page={page} />
      </Card>
    </NarrowPage>
  );
}
