'use client';

import * as Popover from '@radix-ui/react-popover';
import { Command } from 'cmdk';
import { Check, ChevronDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { startTransition, useOptimistic, useState, type ReactNode } from 'react';
import { useFieldLabel } from '@/components/fields/format';
import { useChangeAddress } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { OPTION_CLASSES, OPTION_FILTER_CLASSES, OPTION_GROUP_CLASSES } from '@/components/ui/options';
import type { Field } from '@/src/fields/field';
import { isUserDataPath, USER_DATA_PREFIX } from '@/src/fields/paths';
import { bestMatches } from '@/src/search/matches';
import { useCatalog } from './catalog';
import { useFields } from './use-fields';

const MAX_SHOWN_IN_GROUP = 100;

interface FieldPickerProps {
  /** The parameter of the address that is repeated for each chosen field. */
  parameter: string;
  chosen: string[];
  max: number;
  label: string;
  only?: 'aggregating';
  /** Fields that are shown anyway, and so not offered. */
  except?: string[];
  /** Finishes before the address changes. */
  onChoose?: (names: string[]) => Promise<void>;
}

/** Chooses several fields: known ones, paths that arrive in user data, or any path that is typed. */
export function FieldPicker({ parameter, label, onChoose, ...props }: FieldPickerProps): ReactNode {
  const change = useChangeAddress();
  const [chosen, showChosen] = useOptimistic(props.chosen);
  const toggle = (name: string): void => {
    const names = chosen.includes(name) ? chosen.filter((each) => each !== name) : [...chosen, name];
    startTransition(async () => {
      showChosen(names);
      await onChoose?.(names);
      change({ [parameter]: names });
    });
  };
  return (
    <Popover.Root>
      <Popover.Trigger className={button('secondary', 'font-normal')}>
        {label}
        <ChevronDown className="text-muted" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={label}
          align="end"
          sideOffset={4}
          collisionPadding={8}
          className="floating w-88 max-w-(--radix-popover-content-available-width)"
        >
          <Choices {...props} chosen={chosen} onToggle={toggle} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

type ChoicesProps = Pick<FieldPickerProps, 'chosen' | 'max' | 'only' | 'except'> & { onToggle: (name: string) => void };

function Choices({ chosen, max, only, except = [], onToggle }: ChoicesProps): ReactNode {
  const t = useTranslations('search.picker');
  const labelOf = useFieldLabel();
  const catalog = useCatalog();
  const { arriving, others, loading } = useFields(true);
  const [filter, setFilter] = useState('');
  // Rows stay where they are while the reader ticks them.
  const [chosenAtFirst] = useState(chosen);

  const typed = filter.trim();
  const path = isUserDataPath(typed) ? typed : USER_DATA_PREFIX + typed;
  const listed = new Set(except);
  const offer = (fields: Field[]): Field[] => {
    const fresh = fields.filter(({ name, aggregates }) => !listed.has(name) && (aggregates || !only));
    for (const { name } of fresh) listed.add(name);
    return bestMatches(fresh, typed, (field) => [field.name, labelOf(field)]).slice(0, MAX_SHOWN_IN_GROUP);
  };
  const groups = [
    ['chosen', offer(catalog.findAll(chosenAtFirst))],
    ['arriving', offer(arriving)],
    ['others', offer(others)],
    ['typed', offer(catalog.findAll([...chosen, path]))],
  ] as const;

  return (
    <Command label={t('filter')} shouldFilter={false} vimBindings={false} loop>
      <Command.Input
        value={filter}
        onValueChange={setFilter}
        placeholder={t('filter')}
        className={`${OPTION_FILTER_CLASSES} h-9`}
      />
      <Command.List
        label={t('fields')}
        aria-busy={loading}
        className={`${OPTION_GROUP_CLASSES} h-72 overflow-y-auto p-1`}
      >
        {groups.map(
          ([group, fields]) =>
            !loading &&
            fields.length > 0 && (
              <Command.Group key={group} heading={t(`groups.${group}`)}>
                {fields.map((field) => (
                  <Command.Item
                    key={field.name}
                    // cmdk trims a value, and keys may differ in their spaces alone.
                    value={JSON.stringify(field.name)}
                    aria-checked={chosen.includes(field.name)}
                    disabled={chosen.length >= max && !chosen.includes(field.name)}
                    onSelect={() => {
                      onToggle(field.name);
                    }}
                    className={`${OPTION_CLASSES} group`}
                  >
                    <Check className="invisible text-accent group-aria-checked:visible" />
                    <span className="grow truncate">{labelOf(field)}</span>
                    <code className="max-w-1/2 truncate text-xs text-muted">{field.name}</code>
                  </Command.Item>
                ))}
              </Command.Group>
            ),
        )}
      </Command.List>
      <p role="status" className="border-t px-3 py-2 text-xs text-muted">
        {t('count', { count: chosen.length, max })}
      </p>
    </Command>
  );
}
