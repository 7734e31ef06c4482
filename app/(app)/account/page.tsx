import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NewPasswordInput } from '@/components/accounts/new-password-input';
import { ProfileForm } from '@/components/accounts/profile-form';
import { TokenList } from '@/components/accounts/token-list';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { Card, CardBody } from '@/components/ui/card';
import { NarrowPage } from '@/components/ui/narrow-page';
import { PageHeading } from '@/components/ui/page-heading';
import { listTokens } from '@/src/accounts/tokens';
import { requireAccount } from '@/src/web/guards';
import { titled } from '@/src/web/titles';
import { addToken, changeOwnPassword, changeProfile, removeToken } from './actions';

export const generateMetadata = titled('shell.ownAccount');

export default async function AccountPage(): Promise<ReactNode> {
  const account = await requireAccount();
  const t = await getTranslations();
  return (
    <NarrowPage>
      <PageHeading title={t('shell.ownAccount')} hint={account.email} />
      <ProfileForm account={account} action={changeProfile} />
      <TokenList tokens={await listTokens(account)} add={addToken} revoke={removeToken} />
      <Card title={t('accounts.password')}>
        <CardBody hint={t('accounts.change.hint')}>
          <Form action={changeOwnPassword} submit={t('accounts.change.submit')}>
            <TextInput
              name="currentPassword"
              type="password"
              label={t('accounts.change.current')}
              autoComplete="current-password"
              required
            />
            <NewPasswordInput label={t('accounts.newPassword')} />
          </Form>
        </CardBody>
      </Card>
    </NarrowPage>
  );
}
