import { FolderPlus, Plus } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ProjectList } from '@/components/projects/project-list';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { PageHeading } from '@/components/ui/page-heading';
import { overviewOfProjects } from '@/src/projects/overview';
import { requireAccount } from '@/src/web/guards';
import { paths } from '@/src/web/paths';
import { titled } from '@/src/web/titles';

export const generateMetadata = titled('projects.title');

export default async function ProjectsPage(): Promise<ReactNode> {
  const t = await getTranslations('projects');
  const projects = await overviewOfProjects(await requireAccount());
  const create = (
    <Link href={paths.newProject} className={button('primary')}>
      <Plus /> {t('new.title')}
    </Link>
  );
  return (
    <>
      <PageHeading title={t('title')}>{projects.length > 0 && create}</PageHeading>
      {projects.length > 0 ? (
        <ProjectList projects={projects} />
      ) : (
        <Card>
          <EmptyState icon={FolderPlus} title={t('none.title')} hint={t('none.hint')}>
            {create}
          </EmptyState>
        </Card>
      )}
    </>
  );
}
