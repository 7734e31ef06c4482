'use client';

import * as Dialog from '@radix-ui/react-dialog';
import { Command } from 'cmdk';
import { Command as CommandIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useNavigate } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { OPTION_CLASSES, OPTION_FILTER_CLASSES, OPTION_GROUP_CLASSES } from '@/components/ui/options';
import { useShortcut } from '@/components/ui/use-shortcut';
import type { ProjectName } from './project-navigation';
import { useJumps } from './use-jumps';

export function CommandPalette({ projects }: { projects: ProjectName[] }): ReactNode {
  const t = useTranslations('search.palette');
  const navigate = useNavigate();
  const [open, setOpen] = useState(false);
  useShortcut(
    ({ key, ctrlKey, metaKey, shiftKey, altKey }) => (ctrlKey || metaKey) && !shiftKey && !altKey && /^k$/i.test(key),
    () => setOpen(!open),
  );
  const go = (href: string): void => {
    setOpen(false);
    navigate(href);
  };
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger
        aria-keyshortcuts="Control+K Meta+K"
        title={t('shortcut')}
        className={button('quiet', 'font-normal')}
      >
        <CommandIcon />
        <span className="max-lg:sr-only">{t('title')}</span>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-50 bg-scrim" />
        <Dialog.Content aria-describedby={undefined} className="fixed inset-x-4 top-[12vh] floating mx-auto max-w-xl">
          <Dialog.Title className="sr-only">{t('title')}</Dialog.Title>
          <Jumps projects={projects} onGo={go} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Jumps({ projects, onGo }: { projects: ProjectName[]; onGo: (href: string) => void }): ReactNode {
  const t = useTranslations('search.palette');
  const [text, setText] = useState('');
  const { groups, notice } = useJumps(projects, text.trim());
  // Somebody who pastes an id presses Enter before it has been looked up.
  const [impatient, setImpatient] = useState(false);
  const firstFound = groups.find(({ name }) => name === 'found')?.jumps[0]?.href;
  useEffect(() => {
    if (impatient && firstFound) onGo(firstFound);
  }, [impatient, firstFound, onGo]);

  return (
    <Command label={t('placeholder')} shouldFilter={false} vimBindings={false} loop>
      <Command.Input
        value={text}
        onValueChange={(typed) => {
          setText(typed);
          setImpatient(false);
        }}
        onKeyDown={({ key }) => setImpatient(key === 'Enter' && notice === 'looking')}
        placeholder={t('placeholder')}
        className={`${OPTION_FILTER_CLASSES} h-12 text-base`}
      />
      <p role="status" className="px-3 py-2.5 text-muted empty:p-0">
        {notice && t(notice)}
      </p>
      <Command.List label={t('title')} className={`${OPTION_GROUP_CLASSES} max-h-[60vh] overflow-y-auto p-1`}>
        {groups.map(({ name, jumps }) => (
          <Command.Group key={name} heading={t(`groups.${name}`)}>
            {jumps.map(({ href, label, detail }) => (
              <Command.Item key={href} value={`${name} ${href}`} onSelect={() => onGo(href)} className={OPTION_CLASSES}>
                <span className="grow truncate">{label}</span>
                <span className="max-w-1/3 shrink-0 truncate text-muted">{detail}</span>
              </Command.Item>
            ))}
          </Command.Group>
        ))}
      </Command.List>
    </Command>
  );
}
