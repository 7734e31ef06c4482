import { clsx } from 'clsx';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { shortRevision } from '@/components/fields/format';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import { Link } from '@/components/ui/link';
import { LiveRefresh } from '@/components/ui/live-refresh';
import { OutsideLink } from '@/components/ui/outside-link';
import { RelativeTime } from '@/components/ui/time';
import { isProjectAdministrator } from '@/src/projects/access';
import type { BugScope } from '@/src/projects/scope';
import type { Absence } from '@/src/repository/blame/outcome';
import { findVerdict } from '@/src/repository/blame/read';
import { commitLink } from '@/src/repository/links';
import { describeRepository } from '@/src/repository/settings';
import { paths } from '@/src/web/paths';

/** No setting of the repository would help. */
const BEYOND_SETTINGS: Absence[] = ['pending', 'notRequested', 'notInRepository'];

/** The commit that most likely caused a bug, or why none is named. */
export async function SuspectCommit({ scope }: { scope: BugScope }): Promise<ReactNode> {
  const t = await getTranslations('repository');
  const { project, bug } = scope;
  const { suspect, revision, absence } = await findVerdict(project.id, bug.number);
  const shortened = shortRevision(revision ?? '');
  if (!suspect) {
    const offersSettings = !BEYOND_SETTINGS.includes(absence) && isProjectAdministrator(scope);
    return (
      <Card>
        <p className="px-4 py-2.5 wrap-anywhere text-muted">
          <span className="font-semibold text-ink">{t('suspect.none')}</span>{' '}
          {t(`reasons.${absence}`, { revision: shortened })}{' '}
          {offersSettings && (
            <Link href={paths.repository(project.slug)} className="text-accent underline underline-offset-2">
              {t('suspect.settings')}
            </Link>
          )}
        </p>
        {absence === 'pending' && (
          <LiveRefresh source={paths.blameProgress(project.slug, bug.number)} version={absence} />
        )}
      </Card>
    );
  }
  const repository = await describeRepository(project.id);
  const link = repository && commitLink(repository, suspect.commit);
  const hash = <code className="font-mono text-xs">{shortRevision(suspect.commit)}</code>;
  const aside = (
    <>
      {link ? <OutsideLink href={link}>{hash}</OutsideLink> : hash}
      <CopyButton text={suspect.commit} subject={t('suspect.hash')} />
    </>
  );
  return (
    <Card title={t('suspect.title')} aside={aside}>
      <div className="space-y-0.5 px-4 py-3 wrap-anywhere">
        <p className="font-medium">{suspect.subject}</p>
        <p className="flex flex-wrap gap-x-2 text-muted">
          <span className="text-ink">{suspect.authorName}</span>
          <span>{suspect.authorEmail}</span>
          <RelativeTime time={suspect.committedAt} />
        </p>
      </div>
      {suspect.diff && (
        <details className="border-t">
          <summary className="px-4 py-2 text-xs wrap-anywhere text-muted -outline-offset-2 hover:text-ink">
            {t('suspect.diff', { place: `${suspect.file}:${suspect.line}`, revision: shortened })}
          </summary>
          <Diff lines={suspect.diff.split('\n')} marked={suspect.diffIndex} />
        </details>
      )}
    </Card>
  );
}

function Diff({ lines, marked }: { lines: string[]; marked: number | undefined }): ReactNode {
  return (
    <pre tabIndex={0} className="overflow-x-auto pb-2 font-mono text-xs/5 -outline-offset-2">
      {lines.map((text, index) => (
        <span
          key={index}
          className={clsx(
            'block w-max min-w-full px-4',
            text.startsWith('+') && 'bg-accent-soft',
            text.startsWith('-') && 'bg-danger-soft',
            index === marked && 'font-semibold shadow-[inset_2px_0_var(--color-accent)]',
          )}
        >
          {text}
        </span>
      ))}
    </pre>
  );
}
