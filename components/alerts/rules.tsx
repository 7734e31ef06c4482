import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { Card, CardBody } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { listTakeovers } from '@/src/alerts/project-settings';
import { isProjectAdministrator, isProjectMember } from '@/src/projects/access';
import type { ProjectScope } from '@/src/projects/scope';
import { changeRules, startTakeover, stopTakeover } from './actions';

export async function AlertRules({ scope }: { scope: ProjectScope }): Promise<ReactNode> {
  const t = await getTranslations('alerts');
  const { slug, criticalCount, trustedDomains, quietEnvironments } = scope.project;
  const labelled = (name: 'criticalCount' | 'trustedDomains' | 'quietEnvironments') => ({
    name,
    label: t(`rules.${name}`),
    hint: t(`rules.${name}Hint`),
  });
  return (
    <Card title={t('rules.title')}>
      <CardBody>
        <Form action={changeRules.bind(null, slug)} readOnly={!isProjectAdministrator(scope)}>
          <TextInput {...labelled('criticalCount')} type="number" min={2} defaultValue={criticalCount ?? ''} />
          <TextInput {...labelled('quietEnvironments')} defaultValue={quietEnvironments.join(', ')} />
          <TextInput {...labelled('trustedDomains')} defaultValue={trustedDomains.join(', ')} />
        </Form>
      </CardBody>
    </Card>
  );
}

export async function Takeovers({ scope }: { scope: ProjectScope }): Promise<ReactNode> {
  const { id, slug } = scope.project;
  const [t, takeovers] = await Promise.all([getTranslations('alerts.takeovers'), listTakeovers(id)]);
  return (
    <Card title={t('title')}>
      <CardBody hint={t('hint')}>
        {isProjectMember(scope) && (
          <Form action={startTakeover.bind(null, slug)} submit={t('submit')} inline>
            <TextInput name="email" label={t('email')} autoComplete="off" required />
          </Form>
        )}
      </CardBody>
      <ul className="divide-y border-t empty:hidden">
        {takeovers.map(({ email, heir }) => (
          <ListRow key={email} title={email} detail={t('heir', { name: heir.name })}>
            {(isProjectAdministrator(scope) || heir.email === scope.account.email) && (
              <ActionButton action={stopTakeover.bind(null, slug, email)} variant="quiet">
                {t('end')}
              </ActionButton>
            )}
          </ListRow>
        ))}
      </ul>
    </Card>
  );
}
