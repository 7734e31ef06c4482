import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LiveRefresh } from '@/components/ui/live-refresh';
import { RelativeTime } from '@/components/ui/time';
import type { RepositoryDescription } from '@/src/repository/settings';
import { paths } from '@/src/web/paths';

/** How the latest fetch went. */
export function RepositoryStatus({ slug, repository }: { slug: string; repository: RepositoryDescription }): ReactNode {
  const t = useTranslations('repository');
  const { url, fetching, failure, fetchedAt, hostKey } = repository;
  return (
    <div className="space-y-2 border-b px-4 py-3 wrap-anywhere">
      <p className="font-mono text-xs">{url}</p>
      <div aria-live="polite" className="space-y-2 text-muted">
        {fetching && <p className="motion-safe:animate-pulse">{t('status.fetching')}</p>}
        {!fetching && failure && (
          <p className="rounded-md bg-danger-soft px-3 py-2 text-danger">{t(`reasons.${failure}`)}</p>
        )}
        {!fetching && !failure && !fetchedAt && <p>{t('status.never')}</p>}
        {!fetching && fetchedAt && (
          <p>
            {t('status.fetched')} <RelativeTime time={fetchedAt} />
          </p>
        )}
      </div>
      {hostKey && (
        <p className="text-xs text-muted">
          {t('status.hostKey')} <code className="font-mono">{hostKey}</code>
        </p>
      )}
      {fetching && <LiveRefresh source={paths.repositoryProgress(slug)} version={String(fetching)} />}
    </div>
  );
}
