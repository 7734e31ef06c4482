import type { ReactNode } from 'react';
import { MaskingForm } from '@/components/projects/masking-form';
import { isProjectAdministrator } from '@/src/projects/access';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { changeMasking } from './actions';

export const generateMetadata = titled('projects.masking.title');

export default async function MaskingPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await params).slug);
  const { project } = scope;
  return (
    <MaskingForm
      project={project}
      action={changeMasking.bind(null, project.slug)}
      readOnly={!isProjectAdministrator(scope)}
    />
  );
}
