import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Sparkline } from '@/components/charts/sparkline';
import { Link } from '@/components/ui/link';
import { RelativeTime } from '@/components/ui/time';
import type { ProjectOverview } from '@/src/projects/overview';
import { paths } from '@/src/web/paths';

export function ProjectList({ projects }: { projects: ProjectOverview[] }): ReactNode {
  return (
    <ul className="grid grid-cols-1 gap-4 sm:grid-cols-2 xl:grid-cols-3">
      {projects.map((project) => (
        <ProjectCard key={project.slug} project={project} />
      ))}
    </ul>
  );
}

function ProjectCard({ project: { slug, name, openBugs, lastSeen, trend } }: { project: ProjectOverview }): ReactNode {
  const t = useTranslations('projects.card');
  const format = useFormatter();
  const total = trend.reduce((sum, count) => sum + count, 0);
  return (
    <li className="relative rounded-lg border bg-surface p-4 transition-colors hover:border-line-strong">
      <div className="flex items-baseline justify-between gap-3">
        <h2 className="truncate text-base font-semibold">
          <Link href={paths.project(slug)} className="after:absolute after:inset-0">
            {name}
          </Link>
        </h2>
        <span className="shrink-0 text-xs text-muted">
          {lastSeen ? <RelativeTime time={lastSeen} /> : t('noReports')}
        </span>
      </div>
      <Sparkline counts={trend} label={t('trend', { total })} className="mt-4 h-14 w-full" />
      <dl className="mt-3 flex justify-between gap-3">
        {(
          [
            ['openBugs', openBugs],
            ['lastMonth', total],
          ] as const
        ).map(([key, count]) => (
          <div key={key} className="last:text-right">
            <dt className="text-xs text-muted">{t(key)}</dt>
            <dd className="text-base font-medium tabular-nums">{format.number(count)}</dd>
          </div>
        ))}
      </dl>
    </li>
  );
}
