import * as Popover from '@radix-ui/react-popover';
import { CircleHelp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode } from 'react';
import { button } from '@/components/ui/button';

const EXAMPLES = [
  ['text', 'timeout'],
  ['phrase', '"not found"'],
  ['value', 'hostname:web1'],
  ['quoted', 'browser_os:"Chrome OS"'],
  ['wildcard', 'path:/cart/*'],
  ['userData', 'user_data.plan:gold'],
  ['negated', '-environment:staging'],
  ['compared', 'count:>10 version:<=2.4'],
  ['age', 'first_seen:<24h'],
  ['has', 'has:user_id'],
  ['bug', 'is:open assigned:me'],
] as const;

export function SearchHelp(): ReactNode {
  const t = useTranslations('search.help');
  return (
    <Popover.Root>
      <Popover.Trigger title={t('title')} aria-label={t('title')} className={button('icon', 'absolute top-1 right-1')}>
        <CircleHelp />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={t('title')}
          align="end"
          sideOffset={8}
          collisionPadding={8}
          className="floating max-w-(--radix-popover-content-available-width) space-y-3 p-4 outline-none"
        >
          <p className="font-medium">{t('intro')}</p>
          <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-4 gap-y-1.5">
            {EXAMPLES.map(([meaning, example]) => (
              <Fragment key={meaning}>
                <dt className="font-mono text-xs">{example}</dt>
                <dd className="text-muted">{t(meaning)}</dd>
              </Fragment>
            ))}
          </dl>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
