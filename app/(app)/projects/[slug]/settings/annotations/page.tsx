import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { seed, unseed } from '@/components/annotations/actions';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { Select, TextArea, TextInput } from '@/components/forms/inputs';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { Card, CardBody } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { listAttributes } from '@/src/annotations/attributes';
import { ANNOTATION_TYPES } from '@/src/annotations/value';
import { isProjectAdministrator } from '@/src/projects/access';
import { shorten } from '@/src/report/text';
import { requireProject } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';

const SHOWN_CHARACTERS = 200;

export const generateMetadata = titled('annotations.title');

export default async function AttributesPage(props: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await props.params).slug);
  const { id, slug } = scope.project;
  const [t, attributes, query] = await Promise.all([getTranslations(), listAttributes(id), readPageQuery(props)]);
  const editing = attributes.find(({ name }) => name === query.get('edit'));
  const mayChange = isProjectAdministrator(scope);
  return (
    <Card title={t('annotations.title')}>
      <CardBody hint={t('annotations.seeds.hint')}>
        {mayChange && (
          <Form key={editing?.name} action={seed.bind(null, slug)}>
            <div className="grid gap-4 sm:grid-cols-2">
              <TextInput name="attribute" label={t('annotations.attribute')} defaultValue={editing?.name} required />
              <Select
                name="type"
                label={t('annotations.type')}
                defaultValue={editing?.type ?? undefined}
                options={ANNOTATION_TYPES.map((each) => [each, t(`projectFields.types.${each}`)])}
              />
            </div>
            <TextArea
              name="suggestions"
              label={t('annotations.seeds.suggestions')}
              hint={t('annotations.seeds.suggestionsHint')}
              defaultValue={(editing?.type ? editing.suggestions : editing?.inUse)?.join('\n')}
            />
          </Form>
        )}
      </CardBody>
      <ul className="divide-y border-t empty:hidden">
        {attributes.map(({ name, type, suggestions, inUse }) => (
          <ListRow
            key={name}
            title={name}
            detail={`${type ? t(`projectFields.types.${type}`) : t('annotations.seeds.unseeded')} · ${shorten((type ? suggestions : inUse).join(', '), SHOWN_CHARACTERS)}`}
          >
            {mayChange && (
              <QueryLink set={{ edit: name }} scroll className={button('quiet')}>
                {t('annotations.seeds.edit')}
              </QueryLink>
            )}
            {mayChange && type && (
              <ActionButton action={unseed.bind(null, slug, name)} variant="quiet">
                {t('annotations.remove')}
              </ActionButton>
            )}
          </ListRow>
        ))}
      </ul>
    </Card>
  );
}
