import { clsx } from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import { Suspense, type ReactNode } from 'react';
import { shortRevision } from '@/components/fields/format';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { RelativeTime } from '@/components/ui/time';
import type { Changes } from '@/src/deploys/changes';
import type { ListedDeploy } from '@/src/deploys/list';
import { paths } from '@/src/web/paths';
import { CommitSummary } from './commits';

const COUNT = 'w-28 text-right tabular-nums max-sm:w-20 max-sm:pr-4! max-sm:pl-0!';
const TIME = 'w-36 text-right max-sm:hidden';

interface DeployTableProps {
  slug: string;
  deploys: ListedDeploy[];
  /** Null without a repository. */
  readChanges: ((deploy: ListedDeploy) => Promise<Changes>) | null;
}

export function DeployTable({ slug, deploys, readChanges }: DeployTableProps): ReactNode {
  const t = useTranslations('deploys');
  const format = useFormatter();
  const count = (number: number, className: string): ReactNode => (
    <td className={clsx(COUNT, number > 0 ? ['font-medium', className] : 'text-muted')}>
      {number > 0 ? format.number(number) : '–'}
    </td>
  );
  return (
    <table className="data-table table-fixed">
      <thead>
        <tr>
          <th scope="col">{t('deploy')}</th>
          {(['introduced', 'fixed'] as const).map((kind) => (
            <th key={kind} scope="col" className={COUNT}>
              {t(`${kind}.column`)}
            </th>
          ))}
          <th scope="col" className={TIME}>
            {t('deployed')}
          </th>
        </tr>
      </thead>
      <tbody>
        {deploys.map((deploy) => (
          <tr key={deploy.id}>
            <td className="relative">
              <div className="flex flex-wrap items-center gap-x-2 max-sm:*:max-w-full sm:*:max-w-64">
                <Link
                  href={paths.deploy(slug, deploy.id)}
                  className="truncate font-mono text-xs/5 font-semibold after:absolute after:inset-0 hover:text-accent"
                >
                  {shortRevision(deploy.revision)}
                </Link>
                <Badge>{deploy.environment}</Badge>
                {deploy.version && <span className="truncate">{deploy.version}</span>}
                {deploy.build && (
                  <span className="truncate text-muted">{t('buildNamed', { build: deploy.build })}</span>
                )}
                {deploy.hostname && <span className="truncate text-muted max-sm:hidden">{deploy.hostname}</span>}
              </div>
              {readChanges && (
                <p className="mt-0.5 min-h-5 truncate text-xs/5 text-muted">
                  <Suspense fallback="…">
                    <CommitSummary deploy={deploy} changes={readChanges(deploy)} />
                  </Suspense>
                </p>
              )}
              <p className="text-xs/5 text-muted sm:hidden">
                <RelativeTime time={deploy.deployedAt} />
              </p>
            </td>
            {count(deploy.introducedCount, 'text-danger')}
            {count(deploy.fixedCount, 'text-accent')}
            <td className={TIME}>
              <RelativeTime time={deploy.deployedAt} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
