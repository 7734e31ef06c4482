import type { ReactNode } from 'react';
import { MapTable } from '@/components/maps/map-table';
import { UploadCommands } from '@/components/maps/upload-commands';
import { listMaps } from '@/src/maps/list';
import { isProjectAdministrator, isProjectMember } from '@/src/projects/access';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { readListPage } from '@/src/web/selection';
import { titled } from '@/src/web/titles';
import { removeMap } from './actions';

export const generateMetadata = titled('maps.title');

export default async function MapsPage(props: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await props.params).slug);
  const { project } = scope;
  const page = await readListPage(await readPageQuery(props), (paging) => listMaps(project.id, paging));
  return (
    <>
      <MapTable page={page} remove={isProjectAdministrator(scope) ? removeMap.bind(null, project.slug) : undefined} />
      {isProjectMember(scope) && <UploadCommands scope={scope} />}
    </>
  );
}
