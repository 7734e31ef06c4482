import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LiveRefresh } from '@/components/ui/live-refresh';
import type { RewriteProgress } from '@/src/project-fields/rewrite';
import { paths } from '@/src/web/paths';

export function RewriteStatus({ slug, progress }: { slug: string; progress: RewriteProgress }): ReactNode {
  const t = useTranslations('projectFields.rewrite');
  const { done, total, failed } = progress;
  return (
    <section className="space-y-2 rounded-lg border bg-surface px-4 py-3">
      <p className="flex flex-wrap justify-between gap-x-4">
        <span className="font-semibold">{t('title')}</span>
        <span className="text-muted tabular-nums">{t('count', { done, total })}</span>
      </p>
      <div
        role="progressbar"
        aria-label={t('title')}
        aria-valuenow={done}
        aria-valuemax={total}
        className="h-1.5 overflow-hidden rounded-full bg-ink/10"
      >
        <div style={{ width: `${(100 * done) / total}%` }} className="h-full bg-accent transition-[width]" />
      </div>
      <p className={failed ? 'text-danger' : 'text-muted'}>{t(failed ? 'failed' : 'hint')}</p>
      <LiveRefresh source={paths.fieldProgress(slug)} version={JSON.stringify(progress)} />
    </section>
  );
}
