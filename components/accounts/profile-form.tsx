import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { Select, TextArea, TextInput } from '@/components/forms/inputs';
import { Card, CardBody } from '@/components/ui/card';
import type { Account } from '@/src/accounts/account';
import { MAX_COMMIT_EMAILS, MAX_FOLDER_LENGTH } from '@/src/accounts/limits';
import { EDITORS } from '@/src/accounts/profile';
import { LOCALES } from '@/src/i18n/preferences';
import type { FormAction } from '@/src/web/forms';

export function ProfileForm({ account, action }: { account: Account; action: FormAction }): ReactNode {
  const t = useTranslations('accounts');
  const language = useTranslations('shell.languages');
  return (
    <Card title={t('profile.title')}>
      <CardBody>
        <Form action={action}>
          <div className="grid gap-4 sm:grid-cols-2">
            <TextInput name="name" label={t('name')} defaultValue={account.name} autoComplete="name" required />
            <Select
              name="locale"
              label={t('profile.locale')}
              defaultValue={account.locale ?? ''}
              options={[
                ['', t('profile.browserLocale')],
                ...LOCALES.map((each): [string, string] => [each, language(each)]),
              ]}
            />
          </div>
          <TextArea
            name="commitEmails"
            label={t('profile.commitEmails')}
            hint={t('profile.commitEmailsHint', { count: MAX_COMMIT_EMAILS })}
            defaultValue={account.commitEmails.join('\n')}
            rows={3}
            spellCheck={false}
          />
          <div className="grid gap-4 sm:grid-cols-2">
            <Select
              name="editor"
              label={t('profile.editor')}
              defaultValue={account.editor ?? ''}
              options={[
                ['', t('profile.noEditor')],
                ...EDITORS.map((each): [string, string] => [each, t(`editors.${each}`)]),
              ]}
            />
            <TextInput
              name="checkoutFolder"
              label={t('profile.checkoutFolder')}
              hint={t('profile.checkoutFolderHint')}
              defaultValue={account.checkoutFolder ?? ''}
              maxLength={MAX_FOLDER_LENGTH}
              spellCheck={false}
            />
          </div>
        </Form>
      </CardBody>
    </Card>
  );
}
