'use client';

import * as Popover from '@radix-ui/react-popover';
import { CalendarRange, Check, ChevronDown } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useAddress, useChangeAddress } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { MINUTE, type TimeRange } from '@/src/search/time';
import type { ParameterChanges } from '@/src/web/paths';

const PRESETS = ['1h', '24h', '7d', '30d', '90d', 'all'] as const;
const ENDS = ['since', 'until'] as const;
const MOMENT = { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' } as const;

/** Chooses `since` and `until`. `range` is what the server made of them. */
export function RangePicker({ range }: { range: TimeRange }): ReactNode {
  const t = useTranslations('search.range');
  const format = useFormatter();
  const { parameters } = useAddress();
  const change = useChangeAddress();
  const [open, setOpen] = useState(false);
  const { since, until } = range;
  const preset = until ? undefined : PRESETS.find((each) => each === (since ? parameters.get('since') : 'all'));

  const describe = (): string => {
    if (preset) return t(`presets.${preset}`);
    if (since && until && since < until) return format.dateTimeRange(since, until, MOMENT);
    return ENDS.flatMap((end) =>
      range[end] ? t(`${end}Time`, { time: format.dateTime(range[end], MOMENT) }) : [],
    ).join(' ');
  };
  const choose = (changes: ParameterChanges): void => {
    setOpen(false);
    change(changes);
  };
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    choose(Object.fromEntries(ENDS.map((end) => [end, new Date(form.get(end) as string).toJSON()])));
  };

  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger className={button('secondary', 'font-normal')}>
        <CalendarRange className="text-muted" />
        <span className="sr-only">{t('label')}</span>
        <span suppressHydrationWarning>{describe()}</span>
        <ChevronDown className="text-muted" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={t('label')}
          align="end"
          sideOffset={4}
          collisionPadding={8}
          className="floating w-60"
        >
          <div className="p-1">
            {PRESETS.map((each) => (
              <button
                key={each}
                type="button"
                onClick={() => {
                  choose({ since: each === 'all' ? null : each, until: null });
                }}
                className="flex h-8 w-full items-center justify-between rounded-md px-2 -outline-offset-2 hover:bg-subtle"
              >
                {t(`presets.${each}`)}
                {each === preset && <Check className="size-3.5 text-accent" />}
              </button>
            ))}
          </div>
          <form onSubmit={submit} className="space-y-2 border-t p-3">
            {ENDS.map((end) => (
              <label key={end} className="block">
                <span className="text-xs text-muted">{t(end)}</span>
                <input
                  type="datetime-local"
                  name={end}
                  max="9999-12-31T23:59"
                  defaultValue={localInput(range[end])}
                  className="input"
                />
              </label>
            ))}
            <button type="submit" className={button('secondary', 'w-full')}>
              {t('apply')}
            </button>
          </form>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function localInput(time: Date | undefined): string {
  return time ? new Date(time.getTime() - time.getTimezoneOffset() * MINUTE).toISOString().slice(0, 16) : '';
}
