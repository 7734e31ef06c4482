import { Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { FieldDetail } from '@/components/fields/field-detail';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { MAX_LINK_LENGTH } from '@/components/search/link-length';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { RelativeTime } from '@/components/ui/time';
import { listAttributes, type Attribute } from '@/src/annotations/attributes';
import { listAnnotations, listVersions, type Annotation, type Subject, type Version } from '@/src/annotations/read';
import { MAX_PAGE_SIZE } from '@/src/db/keyset';
import { traitsOf } from '@/src/fields/types';
import { isProjectMember } from '@/src/projects/access';
import type { ProjectScope } from '@/src/projects/scope';
import { scalarText } from '@/src/report/values';
import { noteName } from '@/src/search/keywords';
import type { PageQuery } from '@/src/web/page-props';
import { paths } from '@/src/web/paths';
import { addAnnotation, changeAnnotation, dropAnnotation, restoreVersion, type Subjects } from './actions';
import { AnnotationInputs } from './inputs';

const SHOWN_REMOVED = 5;
const SHOWN_VERSIONS = 20;

/** The annotations of a bug, an occurrence or a deploy. The address says which one is open. */
export async function Annotations({
  scope,
  subject,
  query,
}: {
  scope: ProjectScope;
  subject: Subject;
  query: PageQuery;
}): Promise<ReactNode> {
  const { id: projectId, slug } = scope.project;
  const open = query.get('note');
  const [t, present, removed, attributes] = await Promise.all([
    getTranslations('annotations'),
    listAnnotations(projectId, subject, { limit: MAX_PAGE_SIZE }),
    listAnnotations(projectId, { ...subject, removed: true }, { limit: SHOWN_REMOVED }),
    open ? listAttributes(projectId) : [],
  ]);
  const mayChange = isProjectMember(scope);
  if (!mayChange && present.items.length === 0) return null;
  const subjects = (subject.bug === undefined ? subject : { bugs: [subject.bug] }) as Subjects;
  const adding = mayChange && open === 'new';
  const aside = mayChange && (
    <QueryLink set={{ note: adding ? null : 'new' }} aria-expanded={adding} className="font-medium link text-accent">
      {t('annotate')}
    </QueryLink>
  );
  return (
    <Card title={t('title')} aside={aside} className="not-has-[li]:*:border-b-0">
      <ul className="divide-y">
        {adding && (
          <li className="bg-subtle/60 p-4">
            <Form action={addAnnotation.bind(null, slug, subjects)} submit={t('add')} inline>
              <AnnotationInputs attributes={attributes} />
            </Form>
          </li>
        )}
        {[...present.items, ...removed.items].map((annotation) => (
          <li key={annotation.id}>
            <Row slug={slug} annotation={annotation} isOpen={open === String(annotation.id)} />
            {open === String(annotation.id) && <Editor {...{ scope, annotation, attributes }} />}
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Row({ slug, annotation, isOpen }: { slug: string; annotation: Annotation; isOpen: boolean }): ReactNode {
  const t = useTranslations('annotations');
  const { id, attribute, type, value, removed, bug, deploy } = annotation;
  const aggregates =
    deploy === null && !removed && traitsOf(type).aggregates && scalarText(value).length <= MAX_LINK_LENGTH;
  const field = { name: noteName(attribute, bug === null ? 'occurrence' : 'bug'), type, aggregates };
  const detail = (
    <FieldDetail field={field} value={value} narrows={bug === null ? paths.explore(slug) : paths.project(slug)} />
  );
  return (
    <div className="flex items-start gap-3 py-1.5 pr-2 pl-4">
      <div className="flex min-w-0 grow flex-wrap gap-x-3 py-0.5 wrap-anywhere">
        <span className="text-muted">{attribute}</span>
        <div className="min-w-0">{removed ? <del className="text-muted">{detail}</del> : detail}</div>
      </div>
      <QueryLink
        set={{ note: isOpen ? null : String(id) }}
        aria-label={t('open', { attribute })}
        aria-expanded={isOpen}
        className={button('icon')}
      >
        <Pencil />
      </QueryLink>
    </div>
  );
}

async function Editor({
  scope,
  annotation,
  attributes,
}: {
  scope: ProjectScope;
  annotation: Annotation;
  attributes: Attribute[];
}): Promise<ReactNode> {
  const { id: projectId, slug } = scope.project;
  const { id, attribute, type, removed } = annotation;
  const [t, versions] = await Promise.all([
    getTranslations('annotations'),
    listVersions(projectId, id, { limit: SHOWN_VERSIONS }),
  ]);
  const mayChange = isProjectMember(scope);
  const describe = ({ source }: Version): string => t(`sources.${source.kind}`, { token: '', ...source });
  return (
    <div className="space-y-3 border-t bg-subtle/60 p-4">
      {mayChange && !removed && (
        <Form key={annotation.version} action={changeAnnotation.bind(null, slug, id)} inline>
          <AnnotationInputs attributes={attributes} start={{ attribute, type, value: scalarText(annotation.value) }} />
        </Form>
      )}
      <ol aria-label={t('versions')} className="space-y-1">
        {versions.items.map((version, index) => (
          <li key={version.version} className="flex items-center justify-between gap-2">
            <div className="min-w-0">
              <p className="truncate">{version.removed ? <i>{t('removed')}</i> : scalarText(version.value)}</p>
              <p className="text-xs wrap-anywhere text-muted">
                {describe(version)} · <RelativeTime time={version.at} />
              </p>
            </div>
            {mayChange && !version.removed && (
              <ActionButton
                variant="quiet"
                action={
                  index === 0
                    ? dropAnnotation.bind(null, slug, id)
                    : restoreVersion.bind(null, slug, id, version.version)
                }
              >
                {t(index === 0 ? 'remove' : 'restore')}
              </ActionButton>
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}
