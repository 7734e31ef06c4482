import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Form } from '@/components/forms/form';
import { Checkbox, TextInput } from '@/components/forms/inputs';
import { Card, CardBody } from '@/components/ui/card';
import { MAX_THRESHOLD, MAX_THRESHOLD_MINUTES } from '@/src/alerts/limits';
import { readSubscription } from '@/src/alerts/preferences';
import { settings } from '@/src/config/settings';
import type { BugScope } from '@/src/projects/scope';
import { changeSubscription } from './actions';

export async function SubscriptionCard({ scope }: { scope: BugScope }): Promise<ReactNode> {
  if (!settings().mail) return null;
  const [t, { everyOccurrence, threshold, minutes }] = await Promise.all([
    getTranslations('alerts'),
    readSubscription(scope),
  ]);
  return (
    <Card title={t('subscription.title')}>
      <CardBody>
        <Form action={changeSubscription.bind(null, scope.project.slug, String(scope.bug.number))} inline>
          <div className="grid w-full grid-cols-2 items-end gap-3">
            <TextInput
              name="threshold"
              type="number"
              label={t('subscription.threshold')}
              min={1}
              max={MAX_THRESHOLD}
              defaultValue={threshold ?? ''}
            />
            <TextInput
              name="minutes"
              type="number"
              label={t('subscription.minutes')}
              min={1}
              max={MAX_THRESHOLD_MINUTES}
              defaultValue={minutes}
            />
          </div>
          <div className="grow py-1.5">
            <Checkbox name="everyOccurrence" label={t('subscription.every')} defaultChecked={everyOccurrence} />
          </div>
        </Form>
      </CardBody>
    </Card>
  );
}
