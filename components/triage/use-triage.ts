import { useState, useTransition } from 'react';
import { useAnswer } from '@/components/forms/use-answer';
import type { Bug } from '@/src/bugs/bug';
import type { BugChanges } from '@/src/triage/change';
import type { FormState } from '@/src/web/forms';
import { change } from './actions';

/** What the controls need to know of a bug. */
export type TriagedBug = Pick<Bug, 'number' | 'status' | 'snooze' | 'assignee' | 'blame'>;

/** The menus and dialogs, of which one is open at a time. */
export type Panel = 'assign' | 'snooze' | 'customSnooze' | 'watch' | 'annotate' | 'more' | 'mergeInto' | 'delete';

/** What the controls for some bugs share. */
export interface Triage {
  slug: string;
  bugs: TriagedBug[];
  numbers: number[];
  /** The code of the last action's refusal. */
  refusal: string | undefined;
  panel: Panel | null;
  open: (panel: Panel | null) => void;
  /** The props that tie a menu to `panel`. */
  menu: (panel: Panel) => { open: boolean; onOpenChange: (open: boolean) => void };
  run: (action: () => Promise<FormState>) => void;
  change: (changes: BugChanges) => void;
  /** For a form in a dialog, which shows its refusals itself. */
  submit: (action: Promise<FormState>) => Promise<FormState>;
}

export function useTriage(slug: string, bugs: TriagedBug[], onDone?: () => void): Triage {
  const [panel, open] = useState<Panel | null>(null);
  const [refused, setRefused] = useState<{ code: string; of: string }>();
  const [, startTransition] = useTransition();
  const answerTo = useAnswer();
  const numbers = bugs.map(({ number }) => number);
  const submit: Triage['submit'] = async (action) => {
    const state = await action;
    if (state.refused) return state;
    open(null);
    onDone?.();
    return {};
  };
  const run: Triage['run'] = (action) => {
    startTransition(async () => {
      const code = (await submit(answerTo(action()))).refused?.code;
      setRefused(code === undefined ? undefined : { code, of: numbers.join() });
    });
  };
  return {
    ...{ slug, bugs, numbers, panel, open, run, submit },
    refusal: refused?.of === numbers.join() ? refused.code : undefined,
    menu: (own) => ({
      open: panel === own,
      // An item may have opened a dialog just before its menu closes.
      onOpenChange: (isOpen) => open((now) => (isOpen ? own : now === own ? null : now)),
    }),
    change: (changes) => run(() => change(slug, numbers, changes)),
  };
}
