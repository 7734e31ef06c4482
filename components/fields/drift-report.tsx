import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { button } from '@/components/ui/button';
import { Card, CardNote } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { findDrift, hasDrifted, type Finding } from '@/src/project-fields/drift';
import { fieldSetOf } from '@/src/project-fields/stored';
import type { Project } from '@/src/projects/projects';
import type { FormState } from '@/src/web/forms';
import { paths } from '@/src/web/paths';
import { Examples } from './examples';

interface DriftReportProps {
  project: Project;
  ignore: (key: string) => Promise<FormState>;
}

export async function DriftReport({ project, ignore }: DriftReportProps): Promise<ReactNode> {
  const t = await getTranslations('projectFields.drift');
  const drift = await findDrift(project.id, fieldSetOf(project));
  const open = (key: string, verb: 'declare' | 'edit'): ReactNode => (
    <Link href={paths.field(project.slug, key)} aria-label={t(`${verb}Key`, { key })} className={button()}>
      {t(verb)}
    </Link>
  );
  return (
    <Card title={t('title')} aside={t('sampled', { count: drift.sampled })}>
      {!hasDrifted(drift) && <CardNote>{t(drift.sampled > 0 ? 'none' : 'nothingYet')}</CardNote>}
      <Findings title={t('wrongType')}>
        {drift.wrongType.map((finding) => (
          <Row key={finding.key} name={finding.key} finding={finding}>
            {open(finding.key, 'edit')}
          </Row>
        ))}
      </Findings>
      <Findings title={t('neverSeen')}>
        {drift.neverSeen.map((key) => (
          <Row key={key} name={key}>
            {open(key, 'edit')}
          </Row>
        ))}
      </Findings>
      <Findings title={t(drift.moreUndeclared ? 'commonestUndeclared' : 'undeclared')}>
        {drift.undeclared.map(({ key, ...finding }) => (
          <Row key={key} name={key} finding={finding}>
            <ActionButton action={ignore.bind(null, key)} variant="quiet" label={t('ignoreKey', { key })}>
              {t('ignore')}
            </ActionButton>
            {open(key, 'declare')}
          </Row>
        ))}
      </Findings>
    </Card>
  );
}

function Findings({ title, children }: { title: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return null;
  return (
    <>
      <h3 className="bg-subtle px-4 py-1.5 text-xs font-medium text-muted">{title}</h3>
      <ul aria-label={title} className="divide-y">
        {children}
      </ul>
    </>
  );
}

interface RowProps {
  name: string;
  finding?: Omit<Finding, 'key'>;
  children: ReactNode;
}

function Row({ name, finding, children }: RowProps): ReactNode {
  const t = useTranslations('projectFields');
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-1 px-4 py-2">
      <div className="w-full min-w-0 sm:w-56">
        <code className="text-xs font-medium wrap-anywhere">{name}</code>
        {finding && (
          <p className="text-xs text-muted">
            {t(`types.${finding.type}`)} · {t('drift.count', { count: finding.count })}
          </p>
        )}
      </div>
      <div className="min-w-0 grow basis-40">{finding && <Examples values={finding.examples} />}</div>
      <div className="ml-auto flex gap-2">{children}</div>
    </li>
  );
}
