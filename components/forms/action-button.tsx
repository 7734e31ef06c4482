'use client';

import { useActionState, type ReactNode } from 'react';
import { button } from '@/components/ui/button';
import type { FormState } from '@/src/web/forms';
import { useRefusalText } from './form';
import { useAnswer } from './use-answer';

interface ActionButtonProps {
  action: () => Promise<FormState>;
  variant?: 'secondary' | 'quiet';
  /** For a button that each row of a table has: says which one this is. */
  label?: string;
  /** Asked first, for what cannot be undone. */
  confirm?: string;
  children: ReactNode;
}

/** A form that is nothing but its button. */
export function ActionButton({ action, variant, label, confirm, children }: ActionButtonProps): ReactNode {
  const answerTo = useAnswer();
  const [{ refused }, dispatch, pending] = useActionState<FormState>(() => answerTo(action()), {});
  const explain = useRefusalText();
  return (
    <form
      action={dispatch}
      onSubmit={(event) => {
        if (confirm && !window.confirm(confirm)) event.preventDefault();
      }}
      className="inline-flex flex-wrap items-center justify-end gap-x-3"
    >
      {refused && (
        <span role="alert" className="text-danger">
          {explain(refused.code)}
        </span>
      )}
      <button type="submit" disabled={pending} aria-label={label} className={button(variant)}>
        {children}
      </button>
    </form>
  );
}
