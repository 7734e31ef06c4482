import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NewProjectForm } from '@/components/projects/new-project-form';
import { Card } from '@/components/ui/card';
import { NarrowPage } from '@/components/ui/narrow-page';
import { PageHeading } from '@/components/ui/page-heading';
import { requireAccount } from '@/src/web/guards';
import { titled } from '@/src/web/titles';
import { addProject } from './actions';

export const generateMetadata = titled('projects.new.title');

export default async function NewProjectPage(): Promise<ReactNode> {
  await requireAccount();
  const t = await getTranslations('projects.new');
  return (
    <NarrowPage>
      <PageHeading title={t('title')} hint={t('hint')} />
      <Card className="p-4">
        <NewProjectForm action={addProject} />
      </Card>
    </NarrowPage>
  );
}
