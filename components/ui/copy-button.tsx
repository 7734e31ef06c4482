'use client';

import { Check, Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { button } from './button';

const CONFIRMATION_MS = 1500;

interface CopyButtonProps {
  /** A function where the text is costly to make. */
  text: string | (() => string);
  /** What is copied, for those who cannot see where the button stands. */
  subject: string;
  labelled?: boolean;
  className?: string;
}

export function CopyButton({ text, subject, labelled = false, className }: CopyButtonProps): ReactNode {
  const t = useTranslations('common');
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    await writeToClipboard(typeof text === 'string' ? text : text());
    setCopied(true);
    setTimeout(setCopied, CONFIRMATION_MS, false);
  };
  return (
    <button
      type="button"
      title={t('copySubject', { subject })}
      aria-label={t('copySubject', { subject })}
      onClick={() => void copy()}
      className={button(labelled ? 'quiet' : 'icon', className)}
    >
      {copied ? <Check className="text-accent" /> : <Copy />}
      {labelled && t(copied ? 'copied' : 'copy')}
    </button>
  );
}

async function writeToClipboard(text: string): Promise<void> {
  if (window.isSecureContext) return navigator.clipboard.writeText(text);
  // Over plain HTTP, as inside many networks, browsers offer only the old command.
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill, { once: true });
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  document.execCommand('copy');
}
