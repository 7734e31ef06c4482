import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DeliveryLog } from '@/components/alerts/delivery-log';
import { MailOff } from '@/components/alerts/mail-off';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { Checkbox } from '@/components/forms/inputs';
import { Card } from '@/components/ui/card';
import { NarrowPage } from '@/components/ui/narrow-page';
import { PageHeading } from '@/components/ui/page-heading';
import { REASONS } from '@/src/alerts/alert';
import { readPreferences } from '@/src/alerts/preferences';
import { listVisibleProjects } from '@/src/projects/access';
import { requireAccount } from '@/src/web/guards';
import { readPageQuery, type PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';
import { changePreferences, tryMail } from './actions';

export const generateMetadata = titled('alerts.own.title');

export default async function OwnAlertsPage(props: PageProps): Promise<ReactNode> {
  const account = await requireAccount();
  const t = await getTranslations('alerts');
  const { reasons, everyBugIn } = await readPreferences(account);
  const joined = await listVisibleProjects({ ...account, isAdmin: false });
  return (
    <NarrowPage>
      <PageHeading title={t('own.title')} hint={account.email}>
        <ActionButton action={tryMail}>{t('test')}</ActionButton>
      </PageHeading>
      <MailOff />
      <Card className="p-4 [&_label_span]:font-normal">
        <Form action={changePreferences}>
          <fieldset className="space-y-1.5">
            <legend className="font-medium">{t('own.when')}</legend>
            <p className="text-muted">{t('own.hint')}</p>
            {REASONS.map((reason) => (
              <Checkbox
                key={reason}
                name="reasons"
                value={reason}
                label={t(`own.reasons.${reason}`)}
                defaultChecked={reasons.includes(reason)}
              />
            ))}
          </fieldset>
          <fieldset className="space-y-1.5" hidden={joined.length === 0}>
            <legend className="font-medium">{t('own.everyBug')}</legend>
            {joined.map(({ slug, name }) => (
              <Checkbox
                key={slug}
                name="everyBugIn"
                value={slug}
                label={name}
                defaultChecked={everyBugIn.includes(slug)}
              />
            ))}
          </fieldset>
        </Form>
      </Card>
      <DeliveryLog owner={{ userId: account.id }} query={await readPageQuery(props)} />
    </NarrowPage>
  );
}
