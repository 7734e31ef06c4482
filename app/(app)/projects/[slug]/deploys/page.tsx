import { Rocket } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NoCommitsNotice } from '@/components/deploys/commits';
import { DeployTable } from '@/components/deploys/deploy-table';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/pager';
import { Tabs } from '@/components/ui/tabs';
import { changesReader } from '@/src/deploys/changes';
import { DEPLOYS_PER_PAGE, pageOfDeploys } from '@/src/deploys/list';
import { listEnvironments } from '@/src/projects/environments';
import { Mirror } from '@/src/repository/mirror';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { paths, withParameters } from '@/src/web/paths';
import { readListPage } from '@/src/web/selection';
import { titled } from '@/src/web/titles';

export const generateMetadata = titled('deploys.title');

export default async function DeploysPage(props: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await props.params).slug);
  const { id, slug } = scope.project;
  const t = await getTranslations();
  const query = await readPageQuery(props);
  const environment = query.get('environment')?.toLowerCase();
  const [page, environments, mirror] = await Promise.all([
    readListPage(query, (paging) => pageOfDeploys(id, environment, paging), DEPLOYS_PER_PAGE),
    listEnvironments(id),
    Mirror.of(id),
  ]);
  const tabs = [undefined, ...environments].map((name) => ({
    label: name ?? t('bugs.allEnvironments'),
    set: { environment: name },
    current: name === environment,
  }));
  return (
    <>
      <h1 className="sr-only">{t('deploys.title')}</h1>
      <Card>
        {environments.length > 0 && <Tabs label={t('bugs.environment')} tabs={tabs} className="px-4" />}
        {page.items.length === 0 ? (
          <EmptyState icon={Rocket} title={t('deploys.none')} hint={t('deploys.noneHint')}>
            <Link href={withParameters(paths.connect(slug), { client: 'deploy' })} className={button()}>
              {t('deploys.howTo')}
            </Link>
          </EmptyState>
        ) : (
          <>
            {!mirror && (
              <NoCommitsNotice scope={scope} className="border-b">
                {t('deploys.noCommits')} {t('repository.reasons.noRepository')}
              </NoCommitsNotice>
            )}
            <DeployTable slug={slug} deploys={page.items} readChanges={mirror && changesReader(mirror)} />
          </>
        )}
        <Pager page={page} scrollToTop />
      </Card>
    </>
  );
}
