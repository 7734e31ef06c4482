import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Checkbox, Select, TextArea, TextInput } from '@/components/forms/inputs';
import { DECLARABLE_TABS, type Declaration } from '@/src/fields/declaration';
import { MAX_ALLOWED_VALUES, MAX_KEY_LENGTH, MAX_LABEL_LENGTH } from '@/src/fields/limits';
import { traitsOf, VALUE_TYPES, type ValueType } from '@/src/fields/types';
import { LOCALES } from '@/src/i18n/preferences';

/** A declaration, or as much as is known of a new one. */
export type Draft = Partial<Declaration> & Pick<Declaration, 'type'>;

interface InputsProps {
  start: Draft;
  /** The type that is chosen now. */
  type: ValueType;
}

const PRESENCES = ['optional', 'required', 'some'] as const;

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="border-t pt-3">
      <legend className="pr-3 text-xs font-medium text-muted">{title}</legend>
      <div className="grid gap-4 sm:grid-cols-2">{children}</div>
    </fieldset>
  );
}

export function KeyInputs({ start, type, onType }: InputsProps & { onType: (type: ValueType) => void }): ReactNode {
  const t = useTranslations('projectFields');
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextInput
        name="key"
        label={t('properties.key')}
        hint={t(start.key ? 'hints.rename' : 'hints.key')}
        defaultValue={start.key}
        maxLength={MAX_KEY_LENGTH}
        required
        spellCheck={false}
        autoCapitalize="none"
      />
      <Select
        name="type"
        label={t('properties.type')}
        hint={t(`typeHints.${type}`)}
        options={VALUE_TYPES.map((each) => [each, t(`types.${each}`)])}
        value={type}
        onChange={({ target }) => {
          onType(target.value as ValueType);
        }}
      />
      {!!start.formerKeys?.length && (
        <TextArea
          name="formerKeys"
          label={t('properties.formerKeys')}
          hint={t('hints.formerKeys')}
          defaultValue={start.formerKeys.join('\n')}
          rows={2}
          spellCheck={false}
        />
      )}
    </div>
  );
}

export function DisplayInputs({ start, type }: InputsProps): ReactNode {
  const t = useTranslations('projectFields');
  const tabName = useTranslations('occurrences.tabs');
  return (
    <Group title={t('editor.display')}>
      {LOCALES.map((locale) => (
        <TextInput
          key={locale}
          name={`label.${locale}`}
          label={t('editor.label', { locale })}
          defaultValue={start.label?.[locale]}
          placeholder={start.key}
          maxLength={MAX_LABEL_LENGTH}
          lang={locale}
        />
      ))}
      <Select
        name="tab"
        label={t('properties.tab')}
        hint={t('hints.tab')}
        options={DECLARABLE_TABS.map((tab) => [tab, tab === 'summary' ? t('summaryTab') : tabName(tab)])}
        defaultValue={start.tab}
      />
      <div className="space-y-2">
        <Checkbox name="column" label={t('properties.column')} hint={t('hints.column')} defaultChecked={start.column} />
        <Checkbox
          key={type}
          name="aggregates"
          label={t('properties.aggregates')}
          hint={t('hints.aggregates')}
          defaultChecked={(type === start.type ? start.aggregates : undefined) ?? traitsOf(type).aggregates}
          disabled={type === 'secret'}
        />
      </div>
    </Group>
  );
}

export function PresenceInputs({ start: { required = false, clients } }: Pick<InputsProps, 'start'>): ReactNode {
  const t = useTranslations('projectFields');
  const requiring = Array.isArray(required) ? required : undefined;
  const [presence, setPresence] = useState(requiring ? 'some' : required ? 'required' : 'optional');
  return (
    <Group title={t('editor.senders')}>
      <TextInput
        name="clients"
        label={t('properties.clients')}
        hint={t('hints.clients')}
        defaultValue={clients?.join(', ')}
        placeholder={t('editor.allClients')}
        autoCapitalize="none"
      />
      <div className="space-y-4">
        <Select
          name="presence"
          label={t('editor.presence')}
          options={PRESENCES.map((each) => [each, t(`presences.${each}`)])}
          value={presence}
          onChange={({ target }) => {
            setPresence(target.value);
          }}
        />
        {presence === 'some' && (
          <TextInput
            name="required"
            label={t('editor.requiredFrom')}
            hint={t('hints.required')}
            defaultValue={requiring?.join(', ')}
            required
            autoCapitalize="none"
          />
        )}
      </div>
    </Group>
  );
}

export function RuleInputs({ start, type }: InputsProps): ReactNode {
  const t = useTranslations('projectFields');
  const { rules } = traitsOf(type);
  const input = (name: 'minLength' | 'maxLength' | 'min' | 'max' | 'default'): ReactNode => (
    <TextInput
      key={name}
      name={name}
      label={t(`properties.${name}`)}
      hint={t(`hints.${name}`)}
      defaultValue={start[name]?.toString()}
    />
  );
  return (
    <Group title={t('editor.rules')}>
      {rules.includes('length') && [input('minLength'), input('maxLength')]}
      {rules.includes('range') && [input('min'), input('max')]}
      {rules.includes('values') && (
        <TextArea
          name="values"
          label={t('properties.values')}
          hint={t('hints.values', { count: MAX_ALLOWED_VALUES })}
          defaultValue={start.values?.join('\n')}
          required={type === 'enum'}
          rows={3}
          spellCheck={false}
        />
      )}
      {rules.includes('default') && input('default')}
    </Group>
  );
}
