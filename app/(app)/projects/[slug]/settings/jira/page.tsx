import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { connect, disconnect } from '@/components/jira/actions';
import { Card, CardBody } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { RefreshSoon } from '@/components/ui/refresh-soon';
import { RelativeTime } from '@/components/ui/time';
import { findConnection } from '@/src/jira/connection';
import { POLL_MINUTES } from '@/src/jira/sync';
import { isProjectAdministrator } from '@/src/projects/access';
import { requireProject } from '@/src/web/guards';
import type { PageProps } from '@/src/web/page-props';
import { titled } from '@/src/web/titles';

export const generateMetadata = titled('jira.title');

export default async function JiraPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const scope = await requireProject((await params).slug);
  const { id, slug } = scope.project;
  const [t, jira] = await Promise.all([getTranslations('jira'), findConnection(id)]);
  const mayChange = isProjectAdministrator(scope);
  const input = (name: 'site' | 'cloudId' | 'email' | 'projectKey' | 'issueType' | 'fixedStatus', usual = '') => ({
    name,
    label: t(`inputs.${name}`),
    defaultValue: jira?.[name] ?? usual,
    required: name !== 'cloudId',
  });
  const aside = jira && mayChange && (
    <ActionButton action={disconnect.bind(null, slug)} variant="quiet" confirm={t('confirm')}>
      {t('disconnect')}
    </ActionButton>
  );
  const checkedAt = jira?.checkedAt;
  return (
    <Card title={t('title')} aside={aside}>
      <CardBody hint={t('hint', { minutes: POLL_MINUTES })}>
        {jira?.failure && <Notice>{t('failed', { failure: jira.failure })}</Notice>}
        {jira && !jira.failure && (
          <p role="status" className="font-medium text-accent">
            {checkedAt ? t.rich('checked', { time: () => <RelativeTime time={checkedAt} /> }) : t('pending')}
            {!checkedAt && <RefreshSoon />}
          </p>
        )}
        <Form action={connect.bind(null, slug)} submit={t('save')} readOnly={!mayChange}>
          <div className="grid gap-4 sm:grid-cols-2">
            <TextInput {...input('site')} hint={t('inputs.siteHint')} />
            <TextInput {...input('cloudId')} hint={t('inputs.cloudIdHint')} />
            <TextInput {...input('email')} />
            <TextInput
              name="token"
              type="password"
              label={t('inputs.token')}
              hint={jira ? t('inputs.tokenHint') : undefined}
              autoComplete="new-password"
              required={!jira}
            />
            <TextInput {...input('projectKey')} />
            <TextInput {...input('issueType', 'Bug')} />
            <TextInput {...input('fixedStatus', 'Done')} />
          </div>
        </Form>
      </CardBody>
    </Card>
  );
}
