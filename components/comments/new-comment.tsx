'use client';

import type { ReactNode } from 'react';
import { useAddress, useChangeAddress } from '@/components/ui/address';
import { HISTORY_CURSOR } from '@/src/web/paths';
import { CommentEditor, type Writing } from './comment-editor';

export function NewComment(writing: Writing): ReactNode {
  const { parameters } = useAddress();
  const change = useChangeAddress();
  const showNewest = (): void => {
    if (parameters.has(HISTORY_CURSOR)) change({ [HISTORY_CURSOR]: null });
  };
  return (
    <div className="px-4 py-3 not-last:border-b">
      <CommentEditor {...writing} onDone={showNewest} />
    </div>
  );
}
