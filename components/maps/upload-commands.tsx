import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { CodeBlock } from '@/components/ui/code-block';
import { CopyButton } from '@/components/ui/copy-button';
import { settings } from '@/src/config/settings';
import { describeProject } from '@/src/projects/projects';
import type { ProjectScope } from '@/src/projects/scope';

export async function UploadCommands({ scope }: { scope: ProjectScope }): Promise<ReactNode> {
  const t = await getTranslations();
  const { apiKey } = await describeProject(scope);
  const commands = `export MARROW_URL=${settings().url} MARROW_KEY=${apiKey ?? t('projects.connect.noKey')}

marrow upload sourcemaps dist --environment production
marrow upload proguard mapping.txt --environment production --build 412 --revision "$(git rev-parse HEAD)"
marrow upload symbols Shop.app.dSYM`;
  return (
    <Card
      title={t('maps.commands')}
      aside={<CopyButton text={commands} subject={t('projects.connect.snippet')} labelled />}
    >
      <CodeBlock>{commands}</CodeBlock>
    </Card>
  );
}
