import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BugLine } from '@/components/bugs/bug-line';
import { StatusBadge } from '@/components/bugs/status-badge';
import { Card } from '@/components/ui/card';
import type { Bug } from '@/src/bugs/bug';
import { stateOf } from '@/src/bugs/status';

interface DeployBugsProps {
  slug: string;
  kind: 'introduced' | 'fixed';
  bugs: Bug[];
  /** Includes those that are not listed. */
  count: number;
}

export function DeployBugs({ slug, kind, bugs, count }: DeployBugsProps): ReactNode {
  const t = useTranslations('deploys');
  const format = useFormatter();
  return (
    <Card title={t(`${kind}.title`)} aside={count > 0 && format.number(count)}>
      <ul className="divide-y">
        {bugs.map((bug) => (
          <BugLine key={bug.number} slug={slug} bug={bug}>
            <span>#{bug.number}</span>
            <StatusBadge status={stateOf(bug)} />
            <span>{t('occurrences', { count: bug.occurrenceCount })}</span>
            {kind === 'introduced' && bug.blame && (
              <span className="truncate">{t('suspect', { author: bug.blame.authorName })}</span>
            )}
          </BugLine>
        ))}
        {count === 0 && <li className="px-4 py-2.5 text-muted">{t(`${kind}.none`)}</li>}
        {count > bugs.length && <li className="px-4 py-2.5 text-muted">{t('moreBugs', { count: bugs.length })}</li>}
      </ul>
    </Card>
  );
}
