import type { ReactNode } from 'react';
import { MaskingForm } from '@/components/projects/masking-form';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { changeMasking } from './actions';

export const generateMetadata = titled('shell.settings');

export default async function SettingsPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const { project } = await requireProject((await params).slug);
  return <MaskingForm project={project} action={changeMasking.bind(null, project.slug)} />;
}
