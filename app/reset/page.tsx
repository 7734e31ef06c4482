import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NewPasswordInput } from '@/components/accounts/new-password-input';
import { SpentLink } from '@/components/accounts/spent-link';
import { Form } from '@/components/forms/form';
import { Doorway } from '@/components/shell/doorway';
import { findAccountToReset } from '@/src/accounts/passwords';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { setPassword } from './actions';

export const generateMetadata = titled('accounts.reset.title');

export default async function ResetPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const token = (await readPageQuery(props)).get('token') ?? '';
  const account = await findAccountToReset(token);
  if (!account) return <SpentLink hint={t('forms.refusals.link_spent')} />;
  return (
    <Doorway title={t('accounts.reset.title')} hint={t('accounts.reset.hint', { email: account.email })}>
      <Form action={setPassword.bind(null, token)} submit={t('accounts.reset.submit')} wide>
        <input hidden readOnly autoComplete="username" value={account.email} />
        <NewPasswordInput label={t('accounts.newPassword')} />
      </Form>
    </Doorway>
  );
}
