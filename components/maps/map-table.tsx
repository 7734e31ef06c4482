import { FileCode } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { shortRevision } from '@/components/fields/format';
import { ActionButton } from '@/components/forms/action-button';
import { Badge } from '@/components/ui/badge';
import { Bytes } from '@/components/ui/bytes';
import { Card, CardNote } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Pager } from '@/components/ui/pager';
import { RelativeTime } from '@/components/ui/time';
import type { Page } from '@/src/db/keyset';
import type { ListedMap } from '@/src/maps/list';
import type { FormState } from '@/src/web/forms';

type Remove = (id: string) => Promise<FormState>;

export function MapTable({ page, remove }: { page: Page<ListedMap>; remove?: Remove }): ReactNode {
  const t = useTranslations('maps');
  return (
    <Card title={t('title')}>
      <CardNote>{t('hint')}</CardNote>
      {page.items.length === 0 ? (
        <EmptyState icon={FileCode} title={t('none')} hint={t('noneHint')} />
      ) : (
        <div className="overflow-x-auto">
          <table className="data-table whitespace-nowrap">
            <thead>
              <tr>
                {(['map', 'size', 'uploaded', 'used'] as const).map((column) => (
                  <th key={column} scope="col" className={column === 'map' ? undefined : 'max-sm:hidden'}>
                    {t(`columns.${column}`)}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {page.items.map((map) => (
                <MapRow key={map.id} map={map} remove={remove} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <Pager page={page} />
    </Card>
  );
}

function MapRow({ map, remove }: { map: ListedMap; remove?: Remove }): ReactNode {
  const t = useTranslations('maps');
  const { file, uuid, build = '', revision, release, dist, debugId, from, to } = map.identity;
  const name = file ?? uuid ?? t('build', { build });
  return (
    <tr>
      <td className="w-full max-w-0 sm:min-w-72">
        <p title={name} className="truncate font-mono text-xs/5">
          {name}
        </p>
        <p className="mt-0.5 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted">
          <Badge>{t(`kinds.${map.kind}`)}</Badge>
          {map.environment && <Badge>{map.environment}</Badge>}
          {map.keyless && <Badge tone="warning">{t('keyless')}</Badge>}
          {revision && <span className="font-mono">{shortRevision(revision)}</span>}
          {release && <span className="truncate">{[release, dist].filter(Boolean).join(' · ')}</span>}
          {debugId && <span className="truncate font-mono">{t('debugId', { debugId })}</span>}
          {from && to && <span className="truncate">{t('stages', { from, to })}</span>}
        </p>
      </td>
      <td className="tabular-nums max-sm:hidden">
        <Bytes count={map.bytes} />
      </td>
      <td className="text-muted max-sm:hidden">
        <RelativeTime time={map.uploadedAt} />
      </td>
      <td className="text-muted max-sm:hidden">{map.usedAt ? <RelativeTime time={map.usedAt} /> : t('neverUsed')}</td>
      <td>
        {remove && (
          <ActionButton
            action={remove.bind(null, String(map.id))}
            variant="quiet"
            label={t('deleteMap', { name })}
            confirm={t('confirm')}
          >
            {t('delete')}
          </ActionButton>
        )}
      </td>
    </tr>
  );
}
