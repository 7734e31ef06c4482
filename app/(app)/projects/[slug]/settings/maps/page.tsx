import type { ReactNode } from 'react';
import { MapTable } from '@/components/maps/map-table';
import { UploadCommands } from '@/components/maps/upload-commands';
import { listMaps } from '@/src/maps/list';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { readListPage } from '@/src/web/selection';
import { titled } from '@/src/web/titles';
import { removeMap } from './actions';

export const generateMetadata = titled('maps.title');

export default async function MapsPage(props: PageProps<'slug'>): Promise<ReactNode> {
  const { project } = await requireProject((await props.params).slug);
  const page = await readListPage(await readPageQuery(props), (paging) => listMaps(project.id, paging));
  return (
    <>
      <MapTable page={page} remove={removeMap.bind(null, project.slug)} />
      <UploadCommands project={project} />
    </>
  );
}
