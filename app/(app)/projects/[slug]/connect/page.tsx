import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Connect } from '@/components/projects/connect';
import { NarrowPage } from '@/components/ui/narrow-page';
import { PageHeading } from '@/components/ui/page-heading';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';

export const generateMetadata = titled('projects.connect.title');

export default async function ConnectPage(props: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await props.params).slug);
  const t = await getTranslations('projects.connect');
  return (
    <NarrowPage>
      <PageHeading title={t('title')} hint={t('hint')} />
      <Connect scope={scope} query={await readPageQuery(props)} />
    </NarrowPage>
  );
}
