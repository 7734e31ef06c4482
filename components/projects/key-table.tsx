import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Badge } from '@/components/ui/badge';
import { Card, CardNote } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import { RelativeTime } from '@/components/ui/time';
import { KEY_SCOPES, type IntakeKey } from '@/src/projects/keys';
import type { FormState } from '@/src/web/forms';

interface KeyTableProps {
  keys: IntakeKey[];
  add?: (scope: string) => Promise<FormState>;
  revoke?: (key: string) => Promise<FormState>;
}

export function KeyTable({ keys, add, revoke }: KeyTableProps): ReactNode {
  const t = useTranslations('projects.keys');
  return (
    <Card title={t('title')}>
      <CardNote>{t('hint')}</CardNote>
      <div className="overflow-x-auto">
        <table className="data-table whitespace-nowrap sm:[&_td]:py-1">
          <thead>
            <tr>
              {(['key', 'scope', 'created'] as const).map((column) => (
                <th key={column} scope="col" className={column === 'key' ? undefined : 'max-sm:hidden'}>
                  {t(column)}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {keys.map(({ key, scope, createdAt, revokedAt }) => (
              <tr key={key} className={revokedAt ? 'h-10 text-muted' : undefined}>
                <td>
                  <span className="flex items-center gap-1 max-sm:wrap-anywhere max-sm:whitespace-normal">
                    <code className={revokedAt ? 'font-mono text-xs line-through' : 'font-mono text-xs'}>{key}</code>
                    {!revokedAt && <CopyButton text={key} subject={t('key')} />}
                  </span>
                  <span className="text-xs text-muted sm:hidden">{t(`scopes.${scope}`)}</span>
                </td>
                <td className="max-sm:hidden">{t(`scopes.${scope}`)}</td>
                <td className="text-muted max-sm:hidden">
                  <RelativeTime time={createdAt} />
                </td>
                <td className="text-right">
                  {revokedAt ? (
                    <Badge>{t('revoked')}</Badge>
                  ) : (
                    revoke && (
                      <ActionButton
                        action={revoke.bind(null, key)}
                        variant="quiet"
                        label={t('revokeKey', { key })}
                        confirm={t('confirm')}
                      >
                        {t('revoke')}
                      </ActionButton>
                    )
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {add && (
        <div className="flex flex-wrap gap-2 border-t px-4 py-3">
          {KEY_SCOPES.map((scope) => (
            <ActionButton key={scope} action={add.bind(null, scope)}>
              <Plus /> {t(`create.${scope}`)}
            </ActionButton>
          ))}
        </div>
      )}
    </Card>
  );
}
