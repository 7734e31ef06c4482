import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { CodePathsForm } from '@/components/repository/code-paths-form';
import { RepositoryForm } from '@/components/repository/repository-form';
import { RepositoryStatus } from '@/components/repository/repository-status';
import { Card, CardBody } from '@/components/ui/card';
import { isProjectAdministrator } from '@/src/projects/access';
import { describeRepository } from '@/src/repository/settings';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { changeCodePaths, changeRepository, disconnect, fetchNow } from './actions';

export const generateMetadata = titled('repository.title');

export default async function RepositoryPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await params).slug);
  const { project } = scope;
  const readOnly = !isProjectAdministrator(scope);
  const t = await getTranslations('repository');
  const { id, slug } = project;
  const repository = await describeRepository(id);
  const buttons = repository && !readOnly && (
    <>
      <ActionButton action={disconnect.bind(null, slug)} variant="quiet" confirm={t('confirmDisconnect')}>
        {t('disconnect')}
      </ActionButton>
      <ActionButton action={fetchNow.bind(null, slug)}>{t('fetch')}</ActionButton>
    </>
  );
  return (
    <>
      <Card title={t('title')} aside={buttons}>
        {repository && <RepositoryStatus slug={slug} repository={repository} />}
        <CardBody hint={repository ? undefined : t('hint')}>
          <RepositoryForm repository={repository} action={changeRepository.bind(null, slug)} readOnly={readOnly} />
        </CardBody>
      </Card>
      <CodePathsForm patterns={project} action={changeCodePaths.bind(null, slug)} readOnly={readOnly} />
    </>
  );
}
