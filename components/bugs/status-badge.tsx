import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/ui/badge';
import type { BugStatus } from '@/src/bugs/status';

const TONES: Record<BugStatus, Tone> = { open: 'danger', fixed: 'warning', deployed: 'accent', irrelevant: 'neutral' };

export function StatusBadge({ status }: { status: BugStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{useTranslations('bugs.status')(status)}</Badge>;
}
