import type { ReactNode } from 'react';
import { KeyTable } from '@/components/projects/key-table';
import { listKeys } from '@/src/projects/keys';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { addKey, revoke } from './actions';

export const generateMetadata = titled('projects.keys.title');

export default async function KeysPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const { id, slug } = (await requireProject((await params).slug)).project;
  return <KeyTable keys={await listKeys(id)} add={addKey.bind(null, slug)} revoke={revoke.bind(null, slug)} />;
}
