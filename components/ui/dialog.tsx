'use client';

import * as Radix from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { button } from './button';

interface DialogProps {
  title: string;
  hint?: string;
  onClose: () => void;
  children: ReactNode;
}

/** Is open for as long as it is rendered. */
export function Dialog({ title, hint, onClose, children }: DialogProps): ReactNode {
  const t = useTranslations('common');
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-50 bg-scrim" />
        <Radix.Content
          {...(!hint && { 'aria-describedby': undefined })}
          className="fixed inset-x-4 top-[12vh] floating mx-auto max-h-[80vh] max-w-md space-y-3 overflow-y-auto px-5 pt-5 pb-2"
        >
          <Radix.Title className="pr-6 text-base font-semibold">{title}</Radix.Title>
          {hint && <Radix.Description className="text-muted">{hint}</Radix.Description>}
          {children}
          <Radix.Close aria-label={t('close')} className={button('icon', 'absolute top-4 right-4')}>
            <X />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
