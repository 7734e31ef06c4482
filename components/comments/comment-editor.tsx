'use client';

import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useId, useState, useTransition, type ReactNode, type SubmitEvent } from 'react';
import { useRefusalText } from '@/components/forms/form';
import { useAnswer } from '@/components/forms/use-answer';
import { button } from '@/components/ui/button';
import type { Mention } from '@/src/comments/handles';
import { MAX_COMMENT_LENGTH, tidyComment } from '@/src/comments/text';
import type { FormState } from '@/src/web/forms';
import { MentionArea } from './mention-area';

// The Markdown parser is loaded only for those who ask for a preview.
const CommentBody = dynamic(async () => (await import('./comment-body')).CommentBody, { ssr: false });

export interface Writing {
  save: (form: FormData) => Promise<FormState>;
  members: Mention[];
}

interface CommentEditorProps extends Writing {
  /** The text of the comment that is being edited. */
  original?: string;
  /** After saving, or on giving up an edit. */
  onDone: () => void;
}

export function CommentEditor({ save, members, original, onDone }: CommentEditorProps): ReactNode {
  const t = useTranslations('comments');
  const explain = useRefusalText();
  const answerTo = useAnswer();
  const hintId = useId();
  const [text, setText] = useState(original ?? '');
  const [previewing, setPreviewing] = useState(false);
  const [fault, setFault] = useState<string | null>(null);
  const [pending, startTransition] = useTransition();
  const isEdit = original !== undefined;
  const body = tidyComment(text);
  const tooLong = body.length > MAX_COMMENT_LENGTH;
  const canSave = body !== '' && !tooLong && !pending;

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (!canSave) return;
    const form = new FormData();
    form.set('body', body);
    startTransition(async () => {
      const { refused } = await answerTo(save(form));
      setFault(refused ? explain(refused.code) : null);
      if (refused) return;
      setText('');
      setPreviewing(false);
      onDone();
    });
  };

  return (
    <form
      onSubmit={submit}
      onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
        if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.requestSubmit();
      }}
      className="space-y-2"
    >
      {previewing ? (
        <div role="group" aria-label={t('preview')} className="min-h-16 rounded-md border px-2.5 py-1.5">
          <CommentBody body={body} mentions={members} />
        </div>
      ) : (
        <MentionArea
          value={text}
          onValueChange={setText}
          members={members}
          autoFocus={isEdit || text !== ''}
          readOnly={pending}
          placeholder={t('placeholder')}
          aria-label={t(isEdit ? 'editLabel' : 'label')}
          aria-describedby={hintId}
          aria-invalid={tooLong}
        />
      )}
      {(tooLong || fault) && (
        <p role="alert" className="rounded-md bg-danger-soft px-3 py-2 text-danger">
          {tooLong ? t('tooLong', { length: body.length, max: MAX_COMMENT_LENGTH }) : fault}
        </p>
      )}
      <div className="flex flex-wrap items-center justify-end gap-2">
        <p id={hintId} className="grow text-xs text-muted">
          {t('hint')}
        </p>
        {isEdit && (
          <button type="button" onClick={onDone} className={button('quiet')}>
            {t('cancel')}
          </button>
        )}
        <button type="button" disabled={!body} onClick={() => setPreviewing(!previewing)} className={button('quiet')}>
          {t(previewing ? 'write' : 'preview')}
        </button>
        <button type="submit" disabled={!canSave} className={button()}>
          {t(isEdit ? 'save' : 'submit')}
        </button>
      </div>
    </form>
  );
}
