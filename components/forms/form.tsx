'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { createContext, startTransition, use, useActionState, type ReactNode, type SubmitEvent } from 'react';
import { button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';
import type { Messages } from '@/messages';
import type { FormAction, FormState } from '@/src/web/forms';
import { useAnswer } from './use-answer';

const StateOfForm = createContext<FormState>({});

export function useIsAtFault(field: string): boolean {
  return (
    use(StateOfForm).refused?.fields.some(
      (name) => [name, name.split('.')[0]].includes(field) || field.startsWith(`${name}.`),
    ) ?? false
  );
}

export function useRefusalText(): (code: string) => string {
  const t = useTranslations('forms.refusals');
  return (code) => {
    const key = code as keyof Messages['forms']['refusals'];
    return t(t.has(key) ? key : 'invalid_input');
  };
}

export function RefusalNotice({ code, className }: { code: string; className?: string }): ReactNode {
  const explain = useRefusalText();
  return (
    <p role="alert" className={clsx('w-full rounded-md bg-danger-soft px-3 py-2 text-danger', className)}>
      {explain(code)}
    </p>
  );
}

interface FormProps {
  action: FormAction;
  /** Takes the place of "Save". */
  submit?: string;
  /** Says what is going on, for an action that may take long. */
  busy?: string;
  /** Takes the place of "Saved". */
  done?: string;
  /** Makes the button as wide as the form. */
  wide?: boolean;
  /** Puts the fields and a plain button on one line, as in a row of a list. */
  inline?: boolean;
  /** The action cannot be undone. */
  destroys?: boolean;
  /** For a reader who may see the values but not change them. */
  readOnly?: boolean;
  children?: ReactNode;
}

export function Form({ action, submit, busy, done, wide, inline, destroys, readOnly, children }: FormProps): ReactNode {
  const t = useTranslations('forms');
  const answerTo = useAnswer();
  // Until the script has loaded, the browser posts the form by itself.
  const [posted, post] = useActionState(action, {});
  const [state, dispatch, pending] = useActionState<FormState, FormData>(
    (before, form) => answerTo(action(before, form)),
    posted,
  );
  // Left to itself, React would empty the fields even after a refusal.
  const submitKeepingInput = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    startTransition(() => {
      dispatch(form);
    });
  };
  const usual = inline ? 'secondary' : 'primary';

  if (readOnly)
    return (
      <fieldset disabled className="space-y-4">
        {children}
        <p className="text-xs text-muted">{t('readOnly')}</p>
      </fieldset>
    );
  return (
    <form
      action={post}
      onSubmit={submitKeepingInput}
      className={inline ? 'flex flex-wrap items-end gap-2' : 'space-y-4'}
    >
      <StateOfForm value={state}>{children}</StateOfForm>
      {state.refused && <RefusalNotice code={state.refused.code} className="order-last" />}
      <div className="flex items-center gap-3">
        <button
          type="submit"
          disabled={pending}
          className={button(destroys ? 'danger' : usual, wide ? 'grow' : undefined)}
        >
          {submit ?? t('save')}
        </button>
        {(pending ? busy : state.saved) && (
          <span role="status" className="text-muted">
            {pending ? busy : (done ?? t('saved'))}
          </span>
        )}
      </div>
      {state.secret && <Secret text={state.secret} />}
    </form>
  );
}

function Secret({ text }: { text: string }): ReactNode {
  const t = useTranslations('forms');
  return (
    <div role="status" className="w-full rounded-md bg-accent-soft px-3 py-2">
      <p className="font-medium">{t('shownOnce')}</p>
      <div className="flex items-center justify-between gap-2">
        <code className="font-mono text-xs wrap-anywhere">{text}</code>
        <CopyButton text={text} subject={t('secret')} />
      </div>
    </div>
  );
}
