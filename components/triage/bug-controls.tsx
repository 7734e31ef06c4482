'use client';

import { Ellipsis } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Form, RefusalNotice } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Menu, MenuItem } from '@/components/ui/menu';
import type { Person } from '@/src/triage/assignees';
import { merge } from './actions';
import { AssignMenu } from './assign-menu';
import { DeleteDialog } from './delete-dialog';
import { SnoozeMenu } from './snooze-menu';
import { fixedBy, StatusButtons } from './status-buttons';
import { useTriage, type Triage, type TriagedBug } from './use-triage';

/** What a member can do with a bug on its page. */
export function BugControls({ slug, bug, people }: { slug: string; bug: TriagedBug; people: Person[] }): ReactNode {
  const t = useTranslations('triage');
  const [commit, setCommit] = useState('');
  const triage = useTriage(slug, [bug], () => setCommit(''));
  const more = (
    <button type="button" aria-label={t('more')} className={button('secondary', 'px-2!')}>
      <Ellipsis />
    </button>
  );
  const mistyped = triage.refusal === 'invalid_input';
  return (
    <>
      {bug.status === 'open' && (
        <input
          value={commit}
          onChange={({ target }) => setCommit(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && triage.change(fixedBy(commit))}
          aria-label={t('commit')}
          aria-invalid={mistyped}
          placeholder={t('commit')}
          title={t('commitHint')}
          autoComplete="off"
          spellCheck={false}
          className="input w-32! max-sm:grow"
        />
      )}
      <StatusButtons triage={triage} commit={commit} />
      <SnoozeMenu triage={triage} />
      <AssignMenu triage={triage} people={people} />
      <Menu trigger={more} align="end" {...triage.menu('more')}>
        <MenuItem onSelect={() => triage.open('mergeInto')}>{t('merge.into')}</MenuItem>
        <MenuItem onSelect={() => triage.open('delete')}>{t('delete.ask')}</MenuItem>
      </Menu>
      {triage.panel === 'mergeInto' && <MergeInto triage={triage} />}
      <DeleteDialog triage={triage} leave />
      {triage.refusal && <RefusalNotice code={mistyped ? 'not_a_commit' : triage.refusal} className="order-last" />}
    </>
  );
}

function MergeInto({ triage }: { triage: Triage }): ReactNode {
  const t = useTranslations('triage.merge');
  const submit = (_: unknown, form: FormData) =>
    triage.submit(merge(triage.slug, triage.numbers, Number((form.get('into') as string).replace('#', ''))));
  return (
    <Dialog title={t('intoTitle')} hint={t('hint')} onClose={() => triage.open(null)}>
      <Form action={submit} submit={t('title')}>
        <TextInput
          name="into"
          label={t('number')}
          inputMode="numeric"
          pattern="\s*#?\d+\s*"
          autoComplete="off"
          required
        />
      </Form>
    </Dialog>
  );
}
