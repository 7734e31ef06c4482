'use client';

import { Eye, Merge, Tag, Trash2, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BulkDialog } from '@/components/annotations/bulk-dialog';
import { RefusalNotice } from '@/components/forms/form';
import { button } from '@/components/ui/button';
import { Menu, MenuItem } from '@/components/ui/menu';
import type { Person } from '@/src/triage/assignees';
import { merge } from './actions';
import { AssignMenu } from './assign-menu';
import { DeleteDialog } from './delete-dialog';
import { KeyButton } from './key-button';
import { useChoice } from './row-choice';
import { SnoozeMenu } from './snooze-menu';
import { StatusButtons } from './status-buttons';
import { useTriage, type TriagedBug } from './use-triage';

/** Floats over a list, and acts on the bugs that are ticked, or else on the one under the cursor. */
export function ListTriage({ slug, bugs, people }: { slug: string; bugs: TriagedBug[]; people: Person[] }): ReactNode {
  const t = useTranslations('triage');
  const { ticked, cursor, tick, clear } = useChoice();
  const chosen = bugs.filter(({ number }) => (ticked.length > 0 ? ticked.includes(number) : number === cursor));
  const triage = useTriage(slug, chosen, () => tick(ticked, false));
  if (chosen.length === 0) return null;
  const mergeChosen = (): void => triage.run(() => merge(slug, triage.numbers));
  const annotate = (): void => triage.open('annotate');
  const askToDelete = (): void => triage.open('delete');
  return (
    <div
      role="group"
      aria-label={t('bar')}
      className="fixed inset-x-2 bottom-4 floating z-40! mx-auto flex w-fit flex-wrap items-center justify-center gap-2 p-2"
    >
      <span role="status" className="px-2 font-medium tabular-nums">
        {ticked.length > 0 ? t('ticked', { count: chosen.length }) : `#${triage.numbers.join()}`}
      </span>
      <StatusButtons triage={triage} />
      <SnoozeMenu triage={triage} />
      <AssignMenu triage={triage} people={people} />
      <Menu
        trigger={
          <KeyButton icon={Eye} shortcut="w" onShortcut={() => triage.open('watch')}>
            {t('watch')}
          </KeyButton>
        }
        {...triage.menu('watch')}
      >
        <MenuItem onSelect={() => triage.change({ watching: true })}>{t('watch')}</MenuItem>
        <MenuItem onSelect={() => triage.change({ watching: false })}>{t('unwatch')}</MenuItem>
      </Menu>
      <KeyButton icon={Tag} shortcut="n" onClick={annotate} onShortcut={annotate}>
        {t('annotate')}
      </KeyButton>
      <KeyButton icon={Merge} shortcut="m" disabled={chosen.length < 2} onClick={mergeChosen} onShortcut={mergeChosen}>
        {t('merge.title')}
      </KeyButton>
      <KeyButton icon={Trash2} shortcut="d" onClick={askToDelete} onShortcut={askToDelete}>
        {t('delete.title')}
      </KeyButton>
      <button
        type="button"
        aria-label={t('clear')}
        aria-keyshortcuts="Escape"
        onClick={clear}
        className={button('quiet')}
      >
        <X />
      </button>
      {triage.panel === 'annotate' && <BulkDialog triage={triage} />}
      <DeleteDialog triage={triage} />
      {triage.refusal && <RefusalNotice code={triage.refusal} />}
    </div>
  );
}
