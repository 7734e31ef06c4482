import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSnoozeEnd } from '@/components/triage/snooze-text';
import { Badge, type Tone } from '@/components/ui/badge';
import type { BugState, Snooze } from '@/src/bugs/status';

const TONES: Record<BugState, Tone> = {
  open: 'danger',
  snoozed: 'neutral',
  fixed: 'warning',
  deployed: 'accent',
  irrelevant: 'neutral',
};

export function StatusBadge({ status }: { status: BugState }): ReactNode {
  return <Badge tone={TONES[status]}>{useTranslations('bugs.status')(status)}</Badge>;
}

export function SnoozeEnd({ snooze }: { snooze: Snooze | null }): ReactNode {
  const describe = useSnoozeEnd();
  return snooze && <span className="max-w-full shrink-0 text-xs text-muted">{describe(snooze)}</span>;
}
