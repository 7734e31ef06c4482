import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { TextArea } from '@/components/forms/inputs';
import { Card, CardBody } from '@/components/ui/card';
import type { PathPatterns } from '@/src/grouping/path-patterns';
import { MAX_PATH_PATTERN_LENGTH, MAX_PATH_PATTERNS } from '@/src/projects/code-paths';
import type { FormAction } from '@/src/web/forms';

export function CodePathsForm({
  patterns,
  action,
  readOnly,
}: {
  patterns: PathPatterns;
  action: FormAction;
  readOnly: boolean;
}): ReactNode {
  const t = useTranslations('repository.paths');
  return (
    <Card title={t('title')}>
      <CardBody hint={t('hint')}>
        <Form action={action} submit={t('save')} readOnly={readOnly}>
          <div className="grid gap-4 sm:grid-cols-2">
            {(['applicationPaths', 'libraryPaths'] as const).map((name) => (
              <TextArea
                key={name}
                name={name}
                label={t(name)}
                hint={t('limits', { count: MAX_PATH_PATTERNS, length: MAX_PATH_PATTERN_LENGTH })}
                defaultValue={patterns[name].join('\n')}
                spellCheck={false}
              />
            ))}
          </div>
        </Form>
      </CardBody>
    </Card>
  );
}
