import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { Checkbox, TextInput } from '@/components/forms/inputs';
import { Bytes } from '@/components/ui/bytes';
import { Card, CardBody } from '@/components/ui/card';
import { Fact, Facts } from '@/components/ui/facts';
import { isProjectAdministrator } from '@/src/projects/access';
import { usageOf } from '@/src/retention/blocks';
import { MAX_DAYS, MAX_MEGABYTES, retentionSchema } from '@/src/retention/policy';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { changeRetention, erase } from './actions';

export const generateMetadata = titled('retention.title');

export default async function RetentionPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await params).slug);
  const { project } = scope;
  const [t, usage] = await Promise.all([getTranslations('retention'), usageOf(project.id)]);
  const mayChange = isProjectAdministrator(scope);
  return (
    <>
      <Card title={t('title')}>
        <CardBody hint={t('hint')}>
          <Facts>
            <Fact label={t('rows')}>
              <Bytes count={usage.rows} />
            </Fact>
            <Fact label={t('details')}>
              <Bytes count={usage.details} />
            </Fact>
          </Facts>
          <Form action={changeRetention.bind(null, project.slug)} readOnly={!mayChange}>
            {retentionSchema.keyof().options.map((name) => (
              <TextInput
                key={name}
                name={name}
                label={t(`${name}.label`)}
                hint={t(`${name}.hint`)}
                placeholder={t('noLimit')}
                defaultValue={project[name] ?? ''}
                type="number"
                min={1}
                max={name === 'maxMegabytes' ? MAX_MEGABYTES : MAX_DAYS}
              />
            ))}
          </Form>
        </CardBody>
      </Card>
      {mayChange && (
        <Card title={t('erase.title')}>
          <CardBody hint={t('erase.hint')}>
            <Form action={erase.bind(null, project.slug)} submit={t('erase.submit')} done={t('erase.started')} destroys>
              <TextInput name="userId" label={t('erase.userId')} autoComplete="off" required />
              <Checkbox name="confirmed" label={t('erase.confirm')} required />
            </Form>
          </CardBody>
        </Card>
      )}
    </>
  );
}
