'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { Checkbox, Select, TextArea, TextInput } from '@/components/forms/inputs';
import { LINK_STYLES } from '@/src/repository/link-styles';
import type { RepositoryDescription } from '@/src/repository/settings';
import type { FormAction } from '@/src/web/forms';

const LITERAL = { spellCheck: false, autoComplete: 'off', autoCapitalize: 'off' };
const PLACEHOLDERS = { commit: '{commit}', path: '{path}', line: '{line}' };

export function RepositoryForm({
  repository,
  action,
  readOnly,
}: {
  repository: RepositoryDescription | null;
  action: FormAction;
  readOnly: boolean;
}): ReactNode {
  const t = useTranslations('repository.form');
  const [linkStyle, setLinkStyle] = useState(repository?.linkStyle ?? 'auto');
  const { url, hasCredential, failure, fileTemplate, commitTemplate } = repository ?? {};
  // Once it is stored, a credential that was typed leaves the page, whichever field it was in.
  const [saves, setSaves] = useState(0);
  const save: FormAction = async (state, form) => {
    const result = await action(state, form);
    if (result.saved) setSaves((count) => count + 1);
    return result;
  };
  return (
    <Form action={save} submit={t('save')} readOnly={readOnly}>
      <div key={`${saves} ${url ?? ''}`} className="space-y-4">
        <TextInput name="url" label={t('url')} hint={t('urlHint')} defaultValue={url} required {...LITERAL} />
        <TextArea
          name="credential"
          label={t('credential')}
          hint={t(hasCredential ? 'credentialStored' : 'credentialHint')}
          rows={2}
          {...LITERAL}
        />
        {hasCredential && <Checkbox name="removeCredential" label={t('removeCredential')} />}
        {failure === 'hostKeyChanged' && <Checkbox name="forgetHostKey" label={t('forgetHostKey')} />}
      </div>
      <Select
        name="linkStyle"
        label={t('linkStyle')}
        options={LINK_STYLES.map((style) => [style, t(`linkStyles.${style}`)])}
        value={linkStyle}
        onChange={(event) => setLinkStyle(event.target.value)}
      />
      {linkStyle === 'template' && (
        <>
          <TextInput
            name="fileTemplate"
            label={t('fileTemplate')}
            hint={t('fileTemplateHint', PLACEHOLDERS)}
            defaultValue={fileTemplate ?? ''}
            {...LITERAL}
          />
          <TextInput
            name="commitTemplate"
            label={t('commitTemplate')}
            hint={t('commitTemplateHint', PLACEHOLDERS)}
            defaultValue={commitTemplate ?? ''}
            {...LITERAL}
          />
        </>
      )}
      <Checkbox
        name="groupByBlame"
        label={t('groupByBlame')}
        hint={t('groupByBlameHint')}
        defaultChecked={repository?.groupByBlame}
      />
    </Form>
  );
}
