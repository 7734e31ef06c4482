import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { Checkbox, TextArea } from '@/components/forms/inputs';
import { Card, CardBody } from '@/components/ui/card';
import type { FieldOptions } from '@/src/fields/declaration';
import { MAX_IGNORED_KEYS } from '@/src/fields/limits';
import type { FormAction } from '@/src/web/forms';

export function OptionsForm({ options, action }: { options: FieldOptions; action: FormAction }): ReactNode {
  const t = useTranslations('projectFields.options');
  const ignored = options.ignore.join('\n');
  return (
    <Card title={t('title')}>
      <CardBody>
        {/* The keys make the inputs follow an undo, or a key that is ignored elsewhere on the page. */}
        <Form action={action}>
          <Checkbox
            key={String(options.strict)}
            name="strict"
            label={t('strict')}
            hint={t('strictHint')}
            defaultChecked={options.strict}
          />
          <TextArea
            key={`ignore ${ignored}`}
            name="ignore"
            label={t('ignore')}
            hint={t('ignoreHint', { count: MAX_IGNORED_KEYS })}
            defaultValue={ignored}
            rows={3}
            spellCheck={false}
          />
        </Form>
      </CardBody>
    </Card>
  );
}
