import { Undo2 } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { RelativeTime } from '@/components/ui/time';
import { changedProperties, isReversible, type Edit } from '@/src/fields/plan';
import type { FieldChange } from '@/src/project-fields/changes';
import type { FormState } from '@/src/web/forms';

interface ChangeListProps {
  changes: FieldChange[];
  undo: (number: number) => Promise<FormState>;
}

export function ChangeList({ changes, undo }: ChangeListProps): ReactNode {
  const t = useTranslations('projectFields.changes');
  const describe = useEditSentences();
  return (
    <Card title={t('title')}>
      <ol className="divide-y">
        {changes.map((change) => (
          <li key={change.number} className="flex items-center justify-between gap-4 px-4 py-2">
            <div className="min-w-0 wrap-anywhere">
              <p>{[...change.edits.flatMap(describe), ...(change.options ? [t('options')] : [])].join(' ')}</p>
              <p className="text-xs text-muted">
                {change.author ?? t('commandLine')} · <RelativeTime time={change.createdAt} />
              </p>
            </div>
            {change.undoable ? (
              <ActionButton action={undo.bind(null, change.number)}>
                <Undo2 /> {t('undo')}
              </ActionButton>
            ) : (
              <Badge>{t(change.undoneAt ? 'undone' : isReversible(change) ? 'superseded' : 'final')}</Badge>
            )}
          </li>
        ))}
      </ol>
    </Card>
  );
}

function useEditSentences(): (edit: Edit) => string[] {
  const t = useTranslations('projectFields');
  const format = useFormatter();
  return ({ before, after }) => {
    if (!after) return [t('changes.removed', { key: before?.key ?? '' })];
    const { key } = after;
    const type = t(`types.${after.type}`);
    if (!before) return [t('changes.declared', { key, type })];
    const isRenamed = before.key !== key;
    const toldApart = isRenamed ? ['key', 'formerKeys', 'type'] : ['type'];
    const others = changedProperties(before, after).filter((name) => !toldApart.includes(name));
    return [
      isRenamed && t('changes.renamed', { from: before.key, key }),
      before.type !== after.type && t('changes.retyped', { key, from: t(`types.${before.type}`), type }),
      others.length > 0 &&
        t('changes.edited', { key, properties: format.list(others.map((name) => t(`properties.${name}`))) }),
    ].filter((sentence) => sentence !== false);
  };
}
