import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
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
import { changeRank, makeResetLink, shutOutAccount } from './actions';

export const generateMetadata = titled('shell.allAccounts');

export default async function UsersPage(props: PageProps): Promise<ReactNode> {
  const reader = await requireAccount();
  if (!reader.isAdmin) notFound();
  const t = await getTranslations();
  const page = await readListPage(await readPageQuery(props), listUsers);
  return (
    <NarrowPage>
      <PageHeading title={t('shell.allAccounts')} hint={t('accounts.users.hint', { hours: RESET_LINK_HOURS })} />
      <Card>
        <ul className="divide-y">
          {page.items.map(({ id, name, email, isAdmin, canSignIn }) => (
            <ListRow key={id} title={name} detail={email}>
              {isAdmin && <Badge tone="accent">{t('accounts.users.administrator')}</Badge>}
              {!canSignIn && <Badge>{t('accounts.users.isShutOut')}</Badge>}
              {id !== reader.id && canSignIn && (
                <>
                  <ActionButton
                    action={changeRank.bind(null, id, !isAdmin)}
                    variant="quiet"
                    confirm={isAdmin ? undefined : t('accounts.users.confirmPromote', { name })}
                  >
                    {t(isAdmin ? 'accounts.users.demote' : 'accounts.users.promote')}
                  </ActionButton>
                  <ActionButton
                    action={shutOutAccount.bind(null, id)}
                    variant="quiet"
                    confirm={t('accounts.users.confirmShutOut', { name })}
                  >
                    {t('accounts.users.shutOut')}
                  </ActionButton>
                </>
              )}
              <Form action={makeResetLink.bind(null, email)} submit={t('accounts.users.resetLink')} inline />
            </ListRow>
          ))}
        </ul>
        <Pager page={page} />
      </Card>
    </NarrowPage>
  );
}
