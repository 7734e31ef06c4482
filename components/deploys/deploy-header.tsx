import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { shortRevision } from '@/components/fields/format';
import { CopyButton } from '@/components/ui/copy-button';
import { Fact, Facts } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeading } from '@/components/ui/page-heading';
import { RelativeTime } from '@/components/ui/time';
import type { AnnouncedDeploy } from '@/src/deploys/list';
import { paths } from '@/src/web/paths';

export function DeployHeader({ slug, deploy }: { slug: string; deploy: AnnouncedDeploy }): ReactNode {
  const t = useTranslations('deploys');
  const { revision, environment, deployedAt, previous } = deploy;
  return (
    <header className="space-y-4">
      <div className="flex items-center gap-2">
        <PageHeading title={t('heading', { revision: shortRevision(revision) })} />
        <CopyButton text={revision} subject={t('revision')} />
      </div>
      <Facts>
        <Fact label={t('environment')}>
          <Link href={paths.deploys(slug, environment)} className="link text-accent">
            {environment}
          </Link>
        </Fact>
        <Fact label={t('deployed')}>
          <RelativeTime time={deployedAt} />
        </Fact>
        {(['version', 'build', 'hostname'] as const).map(
          (name) =>
            deploy[name] && (
              <Fact key={name} label={t(name)}>
                {deploy[name]}
              </Fact>
            ),
        )}
        {previous && (
          <Fact label={t('previous')}>
            <Link href={paths.deploy(slug, previous.id)} className="font-mono text-sm link text-accent">
              {shortRevision(previous.revision)}
            </Link>
          </Fact>
        )}
      </Facts>
    </header>
  );
}
