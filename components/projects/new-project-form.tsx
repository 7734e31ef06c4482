'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { MAX_NAME_LENGTH, MAX_SLUG_LENGTH, slugFor } from '@/src/projects/slug';
import type { FormAction } from '@/src/web/forms';

export function NewProjectForm({ action }: { action: FormAction }): ReactNode {
  const t = useTranslations('projects.new');
  const [name, setName] = useState('');
  // The slug follows the name until the reader types one.
  const [typedSlug, setTypedSlug] = useState<string | null>(null);
  return (
    <Form action={action} submit={t('submit')}>
      <TextInput
        name="name"
        label={t('name')}
        value={name}
        onChange={({ target }) => setName(target.value)}
        maxLength={MAX_NAME_LENGTH}
        autoComplete="off"
        required
        autoFocus
      />
      <TextInput
        name="slug"
        label={t('slug')}
        hint={t('slugHint')}
        value={typedSlug ?? slugFor(name)}
        onChange={({ target }) => setTypedSlug(target.value)}
        maxLength={MAX_SLUG_LENGTH}
        autoComplete="off"
        autoCapitalize="none"
        required
      />
    </Form>
  );
}
