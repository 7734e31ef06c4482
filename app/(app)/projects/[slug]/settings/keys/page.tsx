import type { ReactNode } from 'react';
import { KeyTable } from '@/components/projects/key-table';
import { isProjectAdministrator } from '@/src/projects/access';
import { listKeys } from '@/src/projects/keys';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { addKey, revoke } from './actions';

export const generateMetadata = titled('projects.keys.title');

export default async function KeysPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const { slug } = await params;
  const scope = await requireProject(slug);
  const actions = isProjectAdministrator(scope) && { add: addKey.bind(null, slug), revoke: revoke.bind(null, slug) };
  return <KeyTable keys={await listKeys(scope)} {...actions} />;
}
