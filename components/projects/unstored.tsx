import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Card, CardBody } from '@/components/ui/card';
import { Fact, Facts } from '@/components/ui/facts';
import { COUNTED_DAYS, listUnstored } from '@/src/intake/counts';

export async function Unstored({ projectId }: { projectId: number }): Promise<ReactNode> {
  const [t, format, counts] = await Promise.all([getTranslations('unstored'), getFormatter(), listUnstored(projectId)]);
  if (counts.length === 0) return null;
  return (
    <Card title={t('title')} aside={t('period', { days: COUNTED_DAYS })}>
      <CardBody hint={t('hint')}>
        <Facts>
          {counts.map(({ reason, count }) => (
            <Fact key={reason} label={t(`reasons.${reason}`)}>
              {format.number(count)}
            </Fact>
          ))}
        </Facts>
      </CardBody>
    </Card>
  );
}
