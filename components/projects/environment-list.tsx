import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { Card, CardNote } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { MAX_ENVIRONMENT_LENGTH } from '@/src/report/limits';
import type { FormState } from '@/src/web/forms';

interface EnvironmentListProps {
  names: string[];
  /** False for a reader who may change nothing. */
  actions:
    | false
    | {
        rename: (name: string, state: FormState, form: FormData) => Promise<FormState>;
        remove: (name: string) => Promise<FormState>;
      };
}

export function EnvironmentList({ names, actions }: EnvironmentListProps): ReactNode {
  const t = useTranslations('projects.environments');
  return (
    <Card title={t('title')}>
      <CardNote>{t('hint')}</CardNote>
      <ul className="divide-y border-t empty:hidden">
        {names.map((name) => (
          <ListRow key={name} title={name}>
            {actions && (
              <>
                <Form action={actions.rename.bind(null, name)} submit={t('rename')} inline>
                  <input
                    name="name"
                    aria-label={t('newName', { name })}
                    defaultValue={name}
                    maxLength={MAX_ENVIRONMENT_LENGTH}
                    pattern="[\p{L}\p{M}\p{N}_\-]+"
                    title={t('rule')}
                    className="input w-28! sm:w-44!"
                    required
                  />
                </Form>
                <ActionButton
                  action={actions.remove.bind(null, name)}
                  variant="quiet"
                  label={t('deleteNamed', { name })}
                  confirm={t('confirm', { name })}
                >
                  {t('delete')}
                </ActionButton>
              </>
            )}
          </ListRow>
        ))}
      </ul>
    </Card>
  );
}
