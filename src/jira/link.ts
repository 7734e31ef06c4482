import sql from 'sql-template-tag';
import { z } from 'zod';
import { findBugIfAny, type Bug } from '@/src/bugs/bug';
import { record, type BugKey } from '@/src/bugs/history';
import { headingOf, placeOf } from '@/src/bugs/text';
import { settings } from '@/src/config/settings';
import type { JiraConnection } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { inTransaction, query as queryPool } from '@/src/db/query';
import { pastedText } from '@/src/http/pasted';
import { Refusal } from '@/src/http/refusal';
import { addJob, type Job } from '@/src/jobs/job';
import { waitAfter } from '@/src/outbound/back-off';
import { OutboundError } from '@/src/outbound/request';
import { paths } from '@/src/web/paths';
import { callJira, issueSchema } from './client';
import { checkSettings, jiraQueue, noteStatus } from './sync';

const MAX_SUMMARY_LENGTH = 254;

export const linkSchema = z.strictObject({
  /** Left out, an issue is created. It may be the address of the issue, or of a board that shows it. */
  key: pastedText
    .toUpperCase()
    .overwrite((text) => text.replace(/^HTTPS?:.*(?:\/BROWSE\/|[?&]SELECTEDISSUE=)([^/?#&]*).*/, '$1'))
    .pipe(issueSchema.shape.key)
    .optional(),
});

export interface LinkedIssue {
  key: string | null;
  url: string | null;
  status: string | null;
  state: 'pending' | 'linked' | 'failed';
  failure: string | null;
}

export async function findLinkedIssue({ projectId, number }: BugKey): Promise<LinkedIssue | null> {
  const row = await prisma().jiraIssue.findFirst({
    where: { projectId, bugNumber: number },
    include: { connection: true },
  });
  if (!row) return null;
  const { key, status, failure, issueId, connection } = row;
  const state = issueId ? 'linked' : failure ? 'failed' : 'pending';
  return { key, url: key && `${connection.site}/browse/${key}`, status, state, failure };
}

/** Starts linking an issue, or creating one. A link that has failed gives way. */
export function requestLink(bug: BugKey, { key }: z.infer<typeof linkSchema>, actorId: string): Promise<void> {
  const { projectId, number } = bug;
  return inTransaction(async (query) => {
    const connected = await query(sql`SELECT FROM jira_connections WHERE project_id = ${projectId} FOR KEY SHARE`);
    if (connected.length === 0) throw new Refusal(409, 'no_jira', 'This project is not connected to Jira.');
    const added = await query(sql`
      INSERT INTO jira_issues (project_id, bug_number, key) VALUES (${projectId}, ${number}, ${key ?? null})
      ON CONFLICT (project_id, bug_number) DO UPDATE SET key = excluded.key, failure = NULL
      WHERE jira_issues.failure IS NOT NULL RETURNING 1`);
    if (added.length === 0) throw new Refusal(409, 'already_linked', 'This bug has an issue already. Unlink it first.');
    await addJob(query, linkIssueJob, { projectId, number, actorId, attempts: 0 });
  });
}

export async function unlink({ projectId, number }: BugKey): Promise<void> {
  await prisma().jiraIssue.deleteMany({ where: { projectId, bugNumber: number } });
}

export const linkIssueJob: Job<BugKey & { actorId: string; attempts: number }> = {
  name: 'linkJiraIssue',
  counted: false,
  queue: jiraQueue,
  async run(payload) {
    const { projectId, number, actorId } = payload;
    const where = { projectId, bugNumber: number, issueId: null, failure: null };
    const link = await prisma().jiraIssue.findFirst({ where, include: { connection: { include: { project: true } } } });
    const bug = await findBugIfAny(projectId, number);
    if (!link || !bug) return;
    const { connection } = link;
    const url = settings().url + paths.bug(connection.project.slug, number);
    try {
      const key = link.key ?? (await createIssue(connection, bug, url));
      await prisma().jiraIssue.updateMany({ where, data: { key } });
      const issue = await callJira(connection, `/issue/${key}?fields=status`, issueSchema);
      // With the same global id, a second call only updates the first.
      await callJira(connection, `/issue/${issue.id}/remotelink`, z.unknown(), {
        globalId: url,
        object: { url, title: `Marrow #${number}` },
      });
      await prisma().jiraIssue.updateMany({ where, data: { issueId: issue.id } });
      await record(queryPool, { projectId, number }, { kind: 'issueLinked', key: issue.key }, actorId);
      await noteStatus(connection, number, issue);
    } catch (error) {
      if (!(error instanceof OutboundError)) throw error;
      const attempts = payload.attempts + 1;
      const waitMs = waitAfter(attempts, error);
      if (waitMs === null) await prisma().jiraIssue.updateMany({ where, data: { failure: error.message } });
      else await addJob(queryPool, linkIssueJob, { ...payload, attempts }, waitMs);
    }
  },
};

async function createIssue(connection: JiraConnection, bug: Bug, url: string): Promise<string> {
  const text = (content: string, marks?: object[]): object[] =>
    content ? [{ type: 'text', text: content, marks }] : [];
  const lines = [`${bug.className} (${bug.environment})`, bug.message, placeOf(bug)];
  const content = [
    { type: 'codeBlock', content: text(lines.filter(Boolean).join('\n')) },
    { type: 'paragraph', content: text(url, [{ type: 'link', attrs: { href: url } }]) },
  ];
  const fields = {
    project: { key: connection.projectKey },
    issuetype: { id: await checkSettings(connection) },
    summary: headingOf(bug, MAX_SUMMARY_LENGTH),
    description: { type: 'doc', version: 1, content },
  };
  const created = await callJira(connection, '/issue', issueSchema, { fields }).catch((error: unknown) => {
    if (!(error instanceof OutboundError) || !error.outlook.passing || error.outlook.status === 429) throw error;
    // Jira has no way to make a creation happen only once.
    throw new OutboundError(`${error.message} The issue may have been created: look in Jira before you try again.`, {
      passing: false,
    });
  });
  return created.key;
}
