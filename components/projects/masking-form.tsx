import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { Checkbox, TextArea } from '@/components/forms/inputs';
import { Card, CardBody } from '@/components/ui/card';
import { MAX_MASKED_KEY_LENGTH, MAX_MASKED_KEYS } from '@/src/projects/masking';
import type { Project } from '@/src/projects/projects';
import type { FormAction } from '@/src/web/forms';

export function MaskingForm({
  project,
  action,
  readOnly,
}: {
  project: Project;
  action: FormAction;
  readOnly: boolean;
}): ReactNode {
  const t = useTranslations('projects.masking');
  return (
    <Card title={t('title')}>
      <CardBody hint={t('hint')}>
        <Form action={action} readOnly={readOnly}>
          <TextArea
            name="maskedKeys"
            label={t('keys')}
            hint={t('keysHint', { count: MAX_MASKED_KEYS, length: MAX_MASKED_KEY_LENGTH })}
            defaultValue={project.maskedKeys.join('\n')}
            spellCheck={false}
          />
          <Checkbox name="maskEmails" label={t('emails')} defaultChecked={project.maskEmails} />
          <Checkbox name="maskPhones" label={t('phones')} defaultChecked={project.maskPhones} />
        </Form>
      </CardBody>
    </Card>
  );
}
