import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Bytes } from '@/components/ui/bytes';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import type { ProjectHealth } from '@/src/health/health';
import { COUNTED_DAYS } from '@/src/intake/counts';
import { UNSTORED_KINDS } from '@/src/report/unstored';
import { paths } from '@/src/web/paths';

export function ProjectTable({ projects }: { projects: ProjectHealth[] }): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  if (projects.length === 0) return null;
  return (
    <Card title={t('health.projects')}>
      <div className="overflow-x-auto">
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">{t('health.project')}</th>
              <th scope="col" className="text-right">
                {t('health.pending')}
              </th>
              <th scope="col" className="text-right">
                {t('health.filed')}
              </th>
              <th scope="col" className="text-right">
                {t('health.size')}
              </th>
              <th scope="col" className="w-1/2">
                {t('health.unstored', { days: COUNTED_DAYS })}
              </th>
            </tr>
          </thead>
          <tbody>
            {projects.map(({ slug, name, pending, filed, bytes, unstored }) => (
              <tr key={slug}>
                <td className="max-w-32 truncate font-medium sm:max-w-64">
                  <Link href={paths.retention(slug)} className="link">
                    {name}
                  </Link>
                </td>
                <td className="text-right tabular-nums">{format.number(pending)}</td>
                <td className="text-right tabular-nums">{format.number(filed)}</td>
                <td className="text-right whitespace-nowrap tabular-nums">
                  <Bytes count={bytes} />
                </td>
                <td>
                  <ul className="flex flex-wrap gap-x-4 empty:before:text-muted empty:before:content-['–']">
                    {UNSTORED_KINDS.filter((kind) => unstored[kind]).map((kind) => (
                      <li key={kind} className="whitespace-nowrap">
                        <span className="text-muted">{t(`unstored.reasons.${kind}`)}</span>{' '}
                        {format.number(unstored[kind] ?? 0)}
                      </li>
                    ))}
                  </ul>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
