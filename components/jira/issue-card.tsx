import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { TextInput } from '@/components/forms/inputs';
import { Badge } from '@/components/ui/badge';
import { Card, CardBody } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { OutsideLink } from '@/components/ui/outside-link';
import { RefreshSoon } from '@/components/ui/refresh-soon';
import { findConnection } from '@/src/jira/connection';
import { findLinkedIssue } from '@/src/jira/link';
import { isProjectMember } from '@/src/projects/access';
import { keyOf, type BugScope } from '@/src/projects/scope';
import { linkIssue, unlinkIssue } from './actions';

export async function IssueCard({ scope }: { scope: BugScope }): Promise<ReactNode> {
  if (!(await findConnection(scope.project.id))) return null;
  const [t, issue] = await Promise.all([getTranslations('jira'), findLinkedIssue(keyOf(scope))]);
  const mayChange = isProjectMember(scope);
  if (!issue && !mayChange) return null;
  const [slug, bug] = [scope.project.slug, String(scope.bug.number)];
  const unlink = issue && mayChange && (
    <ActionButton action={unlinkIssue.bind(null, slug, bug)} variant="quiet">
      {t('unlink')}
    </ActionButton>
  );
  return (
    <Card title={t('title')} aside={unlink}>
      <CardBody>
        {issue?.state === 'pending' && (
          <p role="status" className="text-muted">
            {t('pending')} <RefreshSoon />
          </p>
        )}
        {issue?.state === 'linked' && issue.url && (
          <p className="flex items-center gap-2">
            <OutsideLink href={issue.url} className="font-medium link text-accent">
              {issue.key}
            </OutsideLink>
            <Badge>{issue.status}</Badge>
          </p>
        )}
        {issue?.failure && <Notice>{issue.failure}</Notice>}
        {mayChange && (!issue || issue.failure) && (
          <>
            <Form action={linkIssue.bind(null, slug, bug)} submit={t('create')} inline />
            <Form action={linkIssue.bind(null, slug, bug)} submit={t('link')} inline>
              <TextInput name="key" label={t('key')} defaultValue={issue?.key ?? ''} autoComplete="off" required />
            </Form>
          </>
        )}
      </CardBody>
    </Card>
  );
}
