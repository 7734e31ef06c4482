import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextInput } from '@/components/forms/inputs';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '@/src/accounts/limits';

export function NewPasswordInput({ label }: { label: string }): ReactNode {
  const hint = useTranslations('accounts')('passwordRule', { min: MIN_PASSWORD_LENGTH, max: MAX_PASSWORD_LENGTH });
  return (
    <TextInput
      name="password"
      type="password"
      label={label}
      hint={hint}
      minLength={MIN_PASSWORD_LENGTH}
      autoComplete="new-password"
      required
    />
  );
}
