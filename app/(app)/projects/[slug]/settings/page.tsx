import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { EnvironmentList } from '@/components/projects/environment-list';
import { Card, CardBody } from '@/components/ui/card';
import { isProjectAdministrator, isProjectOwner } from '@/src/projects/access';
import { listEnvironments } from '@/src/projects/environments';
import { MAX_NAME_LENGTH, MAX_SLUG_LENGTH } from '@/src/projects/slug';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { changeEnvironment, changeNames, removeEnvironment, removeProject } from './actions';

export const generateMetadata = titled('shell.settings');

export default async function SettingsPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await params).slug);
  const { id, slug, name } = scope.project;
  const t = await getTranslations('projects');
  const mayChange = isProjectAdministrator(scope);
  return (
    <>
      <Card title={t('general.title')}>
        <CardBody>
          <Form action={changeNames.bind(null, slug)} readOnly={!mayChange}>
            <TextInput name="name" label={t('new.name')} defaultValue={name} maxLength={MAX_NAME_LENGTH} required />
            <TextInput
              name="slug"
              label={t('new.slug')}
              hint={t('general.slugHint')}
              defaultValue={slug}
              maxLength={MAX_SLUG_LENGTH}
              autoCapitalize="none"
              required
            />
          </Form>
        </CardBody>
      </Card>
      <EnvironmentList
        names={await listEnvironments(id)}
        actions={
          mayChange && { rename: changeEnvironment.bind(null, slug), remove: removeEnvironment.bind(null, slug) }
        }
      />
      {isProjectOwner(scope) && (
        <Card title={t('delete.title')}>
          <CardBody hint={t('delete.hint')}>
            <Form action={removeProject.bind(null, slug)} submit={t('delete.submit')} inline destroys>
              <TextInput
                name="confirmation"
                label={t('delete.confirmation', { slug })}
                autoComplete="off"
                autoCapitalize="none"
                required
              />
            </Form>
          </CardBody>
        </Card>
      )}
    </>
  );
}
