import { Plus, Tags } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { asField, type Declaration } from '@/src/fields/declaration';
import { paths } from '@/src/web/paths';
import { useFieldLabel } from './format';

/** With no `slug`, it only shows the declarations and links to no form. */
export function DeclarationTable({ slug, declarations }: { slug?: string; declarations: Declaration[] }): ReactNode {
  const t = useTranslations('projectFields');
  const add = slug && (
    <Link href={paths.field(slug)} className={button('primary')}>
      <Plus /> {t('editor.new')}
    </Link>
  );
  return (
    <Card title={t('declared')} aside={add}>
      {declarations.length === 0 ? (
        <EmptyState icon={Tags} title={t('none')} hint={t('noneHint')} />
      ) : (
        <table className="data-table">
          <thead>
            <tr>
              <th>{t('field')}</th>
              <th>{t('properties.type')}</th>
              <th>{t('use')}</th>
            </tr>
          </thead>
          <tbody>
            {declarations.map((declaration) => (
              <DeclarationRow key={declaration.key} slug={slug} declaration={declaration} />
            ))}
          </tbody>
        </table>
      )}
    </Card>
  );
}

function DeclarationRow({ slug, declaration }: { slug?: string; declaration: Declaration }): ReactNode {
  const t = useTranslations('projectFields');
  const { key, formerKeys, type, column, aggregates, required, clients } = declaration;
  const label = useFieldLabel()(asField(declaration));
  return (
    <tr>
      <td className="w-1/2 wrap-anywhere">
        {slug ? (
          <Link href={paths.field(slug, key)} className="font-medium link text-accent">
            {label}
          </Link>
        ) : (
          <span className="font-medium">{label}</span>
        )}
        <div className="text-xs text-muted">
          <code>{key}</code>
          {formerKeys.length > 0 && ` · ${t('formerly', { keys: formerKeys.join(', ') })}`}
        </div>
      </td>
      <td>{t(`types.${type}`)}</td>
      <td>
        <div className="flex flex-wrap gap-1 *:max-sm:max-w-28">
          {column && <Badge>{t('properties.column')}</Badge>}
          {aggregates && <Badge>{t('properties.aggregates')}</Badge>}
          {clients.length > 0 && <Badge>{clients.join(', ')}</Badge>}
          {required && (
            <Badge tone="warning">
              {required === true ? t('presences.required') : t('requiredFrom', { clients: required.join(', ') })}
            </Badge>
          )}
        </div>
      </td>
    </tr>
  );
}
