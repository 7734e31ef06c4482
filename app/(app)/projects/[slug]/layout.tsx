import type { ReactNode } from 'react';
import { CatalogProvider } from '@/components/search/catalog';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';

type LayoutProps = Pick<PageProps<'slug'>, 'params'> & { children: ReactNode };

export default async function ProjectLayout({ params, children }: LayoutProps): Promise<ReactNode> {
  const { catalog } = await requireProject((await params).slug);
  return <CatalogProvider declared={catalog.declared}>{children}</CatalogProvider>;
}
