import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NewPasswordInput } from '@/components/accounts/new-password-input';
import { SpentLink } from '@/components/accounts/spent-link';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { Doorway } from '@/components/shell/doorway';
import { isSetupToken } from '@/src/accounts/setup';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { createAdministrator } from './actions';

export const generateMetadata = titled('accounts.setup.title');

export default async function SetupPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('accounts');
  const token = (await readPageQuery(props)).get('token') ?? '';
  if (!(await isSetupToken(token))) return <SpentLink hint={t('setup.spentHint')} />;
  return (
    <Doorway title={t('setup.title')} hint={t('setup.hint')}>
      <Form action={createAdministrator} submit={t('setup.submit')} wide>
        <input type="hidden" name="token" value={token} />
        <TextInput name="name" label={t('name')} autoComplete="name" required autoFocus />
        <TextInput
          name="email"
          type="email"
          label={t('email')}
          hint={t('emailRule')}
          autoComplete="username"
          required
        />
        <NewPasswordInput label={t('password')} />
      </Form>
    </Doorway>
  );
}
