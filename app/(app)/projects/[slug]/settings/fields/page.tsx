import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ChangeList } from '@/components/fields/change-list';
import { DeclarationTable } from '@/components/fields/declaration-table';
import { DriftReport } from '@/components/fields/drift-report';
import { OptionsForm } from '@/components/fields/options-form';
import { RewriteStatus } from '@/components/fields/rewrite-status';
import { StreamedCard } from '@/components/ui/streamed-card';
import { listChanges } from '@/src/project-fields/changes';
import { rewriteProgress } from '@/src/project-fields/rewrite';
import { fieldSetOf } from '@/src/project-fields/stored';
import { isProjectAdministrator } from '@/src/projects/access';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { changeOptions, ignoreKey, undo } from './actions';

export const generateMetadata = titled('projectFields.title');

export default async function FieldsPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await params).slug);
  const { project } = scope;
  const { id, slug } = project;
  const t = await getTranslations('projectFields');
  const set = fieldSetOf(project);
  if (!isProjectAdministrator(scope)) return <DeclarationTable declarations={set.fields} />;
  const [progress, changes] = await Promise.all([rewriteProgress(id), listChanges(id, set)]);
  return (
    <>
      {progress && <RewriteStatus slug={slug} progress={progress} />}
      <DeclarationTable slug={slug} declarations={set.fields} />
      {/* The page is rendered again for each step of a rewrite, which is too often to look for drift. */}
      {(!progress || progress.failed) && (
        <StreamedCard key={JSON.stringify(set)} title={t('drift.title')}>
          <DriftReport project={project} ignore={ignoreKey.bind(null, slug)} />
        </StreamedCard>
      )}
      {changes.length > 0 && <ChangeList changes={changes} undo={undo.bind(null, slug)} />}
      <OptionsForm options={set} action={changeOptions.bind(null, slug)} />
    </>
  );
}
