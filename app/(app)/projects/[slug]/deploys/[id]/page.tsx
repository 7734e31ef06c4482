import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Annotations } from '@/components/annotations/annotations';
import { DeployBugs } from '@/components/deploys/deploy-bugs';
import { DeployCommits } from '@/components/deploys/commits';
import { DeployHeader } from '@/components/deploys/deploy-header';
import { StreamedCard } from '@/components/ui/streamed-card';
import { parseNumber } from '@/src/db/numbers';
import { listBugsOf } from '@/src/deploys/bugs';
import { findDeploy } from '@/src/deploys/list';
import { orNotFound, requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';

export const generateMetadata = titled('deploys.deploy');

export default async function DeployPage(props: PageProps<'slug' | 'id'>): Promise<ReactNode> {
  const params = await props.params;
  const scope = await requireProject(params.slug);
  const { id, slug } = scope.project;
  const deploy = await orNotFound(findDeploy(id, parseNumber(params.id)));
  const { introduced, fixed } = await listBugsOf(id, deploy.id);
  const t = await getTranslations('deploys');
  return (
    <>
      <DeployHeader slug={slug} deploy={deploy} />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <DeployBugs slug={slug} kind="introduced" bugs={introduced} count={deploy.introducedCount} />
        <DeployBugs slug={slug} kind="fixed" bugs={fixed} count={deploy.fixedCount} />
      </div>
      <Annotations scope={scope} subject={{ deploy: deploy.id }} query={await readPageQuery(props)} />
      <StreamedCard title={t('commits')} height="h-16">
        <DeployCommits scope={scope} deploy={deploy} />
      </StreamedCard>
    </>
  );
}
