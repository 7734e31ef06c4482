'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import type { Preview } from '@/src/project-fields/preview';
import type { FormAction, FormState } from '@/src/web/forms';
import { DisplayInputs, KeyInputs, PresenceInputs, RuleInputs, type Draft } from './declaration-inputs';
import { PreviewSummary } from './preview-summary';

interface FieldEditorProps {
  start: Draft;
  preview: (form: FormData) => Promise<FormState & { preview?: Preview }>;
  apply: (form: FormData) => Promise<FormState>;
}

/** The first submit shows what the change would do to stored values, and the second applies it. */
export function FieldEditor({ start, preview, apply }: FieldEditorProps): ReactNode {
  const t = useTranslations('projectFields.editor');
  const [type, setType] = useState(start.type);
  const [shown, setShown] = useState<{ preview: Preview; input: string }>();
  const submit: FormAction = async (_state, form) => {
    // Typing while a preview is on its way must not get the new input applied unseen.
    const input = JSON.stringify([...form]);
    if (shown?.input === input) return apply(form);
    const result = await preview(form);
    setShown(result.preview && { preview: result.preview, input });
    return { refused: result.refused };
  };
  const forgetPreview = (): void => {
    setShown(undefined);
  };
  const step = shown && (shown.preview.erases.length > 0 ? 'erase' : 'apply');
  return (
    <div className="p-4" onChange={forgetPreview}>
      <Form
        action={submit}
        submit={t(step ?? 'preview')}
        busy={t(step ? 'applying' : 'counting')}
        destroys={step === 'erase'}
      >
        <KeyInputs start={start} type={type} onType={setType} />
        <DisplayInputs start={start} type={type} />
        <PresenceInputs start={start} />
        <RuleInputs start={start} type={type} />
        <div role="status">{shown && <PreviewSummary preview={shown.preview} />}</div>
      </Form>
    </div>
  );
}
