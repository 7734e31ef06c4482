import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ROW_CHARACTERS } from '@/components/bugs/bug-line';
import { ActionButton } from '@/components/forms/action-button';
import { Card } from '@/components/ui/card';
import { LiveRefresh } from '@/components/ui/live-refresh';
import { Notice } from '@/components/ui/notice';
import { bugListVersion } from '@/src/bugs/list';
import { isProjectMember } from '@/src/projects/access';
import type { BugScope } from '@/src/projects/scope';
import { cutText } from '@/src/report/text';
import { isSettling, listMerged } from '@/src/triage/merge';
import { paths } from '@/src/web/paths';
import { unmerge } from './actions';

export async function MergedBugs({ scope }: { scope: BugScope }): Promise<ReactNode> {
  const { project, bug } = scope;
  const [t, merged] = await Promise.all([getTranslations('triage.merge'), listMerged(project.id, bug.number)]);
  if (merged.length === 0) return null;
  return (
    <Card title={t('merged')}>
      <ul className="divide-y">
        {merged.map(({ number, className, message }) => (
          <li key={number} className="flex items-center justify-between gap-2 py-2 pr-2 pl-4">
            <div className="min-w-0">
              <p className="truncate font-medium">
                <span className="font-normal text-muted">#{number}</span> {className}
              </p>
              <p className="truncate text-muted">{cutText(message, ROW_CHARACTERS)}</p>
            </div>
            {isProjectMember(scope) && (
              <ActionButton
                variant="quiet"
                action={unmerge.bind(null, project.slug, bug.number, number)}
                label={t('undoOf', { number: String(number) })}
              >
                {t('undo')}
              </ActionButton>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}

/** Says why counts are changing, and keeps them current until they have stopped. */
export async function SettlingNotice({ scope: { project } }: { scope: BugScope }): Promise<ReactNode> {
  if (!(await isSettling(project.id))) return null;
  return (
    <Notice>
      {(await getTranslations('triage.merge'))('settling')}
      <LiveRefresh source={paths.version(project.slug)} version={await bugListVersion(project.id)} />
    </Notice>
  );
}
