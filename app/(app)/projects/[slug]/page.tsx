import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { BugList } from '@/components/bugs/bug-list';
import { FirstReport } from '@/components/projects/first-report';
import { LiveRefresh } from '@/components/ui/live-refresh';
import { bugListVersion, NO_BUGS } from '@/src/bugs/list';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';

export async function generateMetadata({ params }: PageProps<'slug'>): Promise<Metadata> {
  return { title: (await requireProject((await params).slug)).project.name };
}

export default async function BugsPage(props: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await props.params).slug);
  const query = await readPageQuery(props);
  // Read before the list, so that whatever the list misses changes it.
  const version = await bugListVersion(scope.project.id);
  return (
    <>
      {version === NO_BUGS ? <FirstReport scope={scope} query={query} /> : <BugList scope={scope} query={query} />}
      <LiveRefresh source={paths.version(scope.project.slug)} version={version} />
    </>
  );
}
