import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { shortRevision } from '@/components/fields/format';
import { Card, CardBody } from '@/components/ui/card';
import { LongText } from '@/components/ui/long-text';
import { listFormerBugs } from '@/src/bugs/bug';
import type { BugScope } from '@/src/projects/scope';

/** Why a bug's occurrences belong together. */
export async function GroupingReason({ scope: { project, bug } }: { scope: BugScope }): Promise<ReactNode> {
  const t = await getTranslations('bugs.grouping');
  const { grouping, environment } = bug;
  const former = await listFormerBugs(project.id, bug.number);
  const frameText = ({ file, symbol }: { file: string | null; symbol: string | null }): string =>
    file && symbol ? t('frame', { file, symbol }) : (file ?? symbol ?? '');
  const shared: [string, string[]][] = [
    [t('environment'), [environment]],
    [t('class'), grouping.by === 'fingerprint' || !grouping.className ? [] : [grouping.className]],
    [t('frames'), 'frames' in grouping ? grouping.frames.map(frameText) : []],
    [t('message'), 'template' in grouping && grouping.template ? [grouping.template] : []],
    [
      t('line'),
      grouping.by === 'blamedLine' ? [`${grouping.file}:${grouping.line} @ ${shortRevision(grouping.commit)}`] : [],
    ],
    [t('fingerprint'), 'parts' in grouping ? grouping.parts : []],
    [
      t('former'),
      former.map(({ number, assignee }) =>
        assignee ? t('formerAssigned', { number: String(number), assignee }) : `#${number}`,
      ),
    ],
  ];
  return (
    <Card title={t('title')} aside={<span className="text-xs">{t('version', { version: grouping.version })}</span>}>
      <CardBody hint={t(`by.${grouping.by}`)}>
        <dl className="space-y-2">
          {shared
            .filter(([, values]) => values.length > 0)
            .map(([label, values]) => (
              <div key={label}>
                <dt className="text-xs text-muted">{label}</dt>
                {values.map((value, index) => (
                  <dd key={index} className="mt-0.5 font-mono text-xs">
                    <LongText text={value} />
                  </dd>
                ))}
              </div>
            ))}
        </dl>
      </CardBody>
    </Card>
  );
}
