import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { FieldEditor } from '@/components/fields/field-editor';
import { ActionButton } from '@/components/forms/action-button';
import { Card } from '@/components/ui/card';
import { findDeclaration } from '@/src/fields/declaration';
import { keySchema } from '@/src/fields/declaration-schema';
import { suggestType } from '@/src/project-fields/drift';
import { fieldSetOf } from '@/src/project-fields/stored';
import { isProjectAdministrator } from '@/src/projects/access';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { declareField, previewField, removeField } from '../actions';

export const generateMetadata = titled('projectFields.title');

export default async function EditFieldPage(props: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await props.params).slug);
  if (!isProjectAdministrator(scope)) notFound();
  const { project } = scope;
  const { slug } = project;
  const t = await getTranslations('projectFields');
  const asked = keySchema.safeParse((await readPageQuery(props)).get('key')).data;
  const declared = asked === undefined ? undefined : findDeclaration(fieldSetOf(project), asked);
  const key = declared?.key ?? asked ?? null;
  const start = declared ?? { key: asked, type: asked ? await suggestType(project.id, asked) : 'string' };
  return (
    <>
      <Card title={key === null ? t('editor.new') : t(declared ? 'editor.edit' : 'editor.promote', { key })}>
        <FieldEditor
          key={key}
          start={start}
          preview={previewField.bind(null, slug, key)}
          apply={declareField.bind(null, slug, key)}
        />
      </Card>
      {declared && (
        <Card title={t('remove.title')}>
          <div className="flex flex-wrap items-center justify-between gap-3 p-4">
            <p className="min-w-0 grow basis-80 text-muted">
              {t(declared.type === 'secret' ? 'remove.secretHint' : 'remove.hint')}
            </p>
            <ActionButton action={removeField.bind(null, slug, declared.key)}>{t('remove.submit')}</ActionButton>
          </div>
        </Card>
      )}
    </>
  );
}
