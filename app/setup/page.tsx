import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { Doorway } from '@/components/shell/doorway';
import { button } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '@/src/accounts/limits';
import { isSetupToken } from '@/src/accounts/setup';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { titled } from '@/src/web/titles';
import { createAdministrator } from './actions';

export const generateMetadata = titled('accounts.setup.title');

export default async function SetupPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('accounts');
  const token = (await readPageQuery(props)).get('token') ?? '';
  if (!(await isSetupToken(token))) {
    return (
      <Doorway title={t('setup.spentTitle')} hint={t('setup.spentHint')}>
        <Link href={paths.login()} className={button('primary', 'w-full')}>
          {t('signIn')}
        </Link>
      </Doorway>
    );
  }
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
        <TextInput
          name="password"
          type="password"
          label={t('password')}
          hint={t('passwordRule', { min: MIN_PASSWORD_LENGTH, max: MAX_PASSWORD_LENGTH })}
          minLength={MIN_PASSWORD_LENGTH}
          autoComplete="new-password"
          required
        />
      </Form>
    </Doorway>
  );
}
