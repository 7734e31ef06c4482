import sql from 'sql-template-tag';
import { z } from 'zod';
import { record } from '@/src/bugs/history';
import type { JiraConnection } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { inTransaction, query as queryPool } from '@/src/db/query';
import { addJob, type Job } from '@/src/jobs/job';
import { OutboundError } from '@/src/outbound/request';
import { IS_LIVE_BUG } from '@/src/search/field-sql';
import { DAY, MINUTE } from '@/src/search/time';
import { resolve } from '@/src/triage/change';
import { callJira, issueSchema, type Issue } from './client';

export const POLL_MINUTES = 2;
/** The most that `bulkfetch` takes. */
const ISSUES_AT_ONCE = 100;

export const jiraQueue = ({ projectId }: { projectId: number }): string => `jira ${projectId}`;

/** Marrow asks, since Jira could not reach one that runs on a private network. */
export const pollJiraJob: Job<object> = {
  name: 'pollJira',
  counted: false,
  everyMs: POLL_MINUTES * MINUTE,
  async run() {
    const due = await queryPool<{ projectId: number }>(sql`
      SELECT project_id AS "projectId" FROM jira_connections c WHERE coalesce(paused_until < now(), true)
        AND EXISTS (SELECT FROM jira_issues WHERE project_id = c.project_id)`);
    for (const project of due) await addJob(queryPool, syncJiraJob, project);
  },
};

/** Checks the connection, and reads the status of each open bug's issue. */
export const syncJiraJob: Job<{ projectId: number }> = {
  name: 'syncJira',
  counted: false,
  replaces: true,
  queue: jiraQueue,
  async run({ projectId }) {
    const connection = await prisma().jiraConnection.findUnique({ where: { projectId } });
    if (!connection) return;
    let fault: OutboundError | undefined;
    try {
      await checkSettings(connection);
      await readStatuses(connection);
    } catch (error) {
      if (!(error instanceof OutboundError)) throw error;
      fault = error;
    }
    const pausedUntil = new Date(Date.now() + Math.min(fault?.outlook.waitMs ?? 0, DAY));
    await prisma().jiraConnection.updateMany({
      where: { projectId },
      data: { checkedAt: new Date(), failure: fault?.message ?? null, pausedUntil },
    });
  },
};

/** A name that was copied from a page may differ from Jira's own in ways that nobody can see. */
const plain = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase();
const isSame = (one: string | null, other: string): boolean => one !== null && plain(one) === plain(other);

const typesSchema = z.array(
  z.object({ id: z.string(), name: z.string(), statuses: z.array(z.object({ name: z.string() })) }),
);

/** Gives the id of the issue type. A mistyped status would otherwise never be noticed. */
export async function checkSettings(connection: JiraConnection): Promise<string> {
  const { projectKey, issueType, fixedStatus } = connection;
  const types = await callJira(connection, `/project/${projectKey}/statuses`, typesSchema);
  const lacking = (what: string, offered: { name: string }[]): OutboundError =>
    new OutboundError(
      `${projectKey} has no ${what}, only ${offered.map(({ name }) => name).join(', ')}.`.replaceAll('\0', ''),
      { passing: false },
    );
  const type = types.find(({ name }) => isSame(name, issueType));
  if (!type) throw lacking(`issue type ${issueType}`, types);
  if (!type.statuses.some(({ name }) => isSame(name, fixedStatus)))
    throw lacking(`status ${fixedStatus}`, type.statuses);
  return type.id;
}

async function readStatuses(connection: JiraConnection): Promise<void> {
  const linked = await queryPool<{ number: number; issueId: string }>(sql`
    SELECT number, issue_id AS "issueId" FROM jira_issues j JOIN bugs b ON (b.project_id, b.number) = (j.project_id, j.bug_number)
    WHERE j.project_id = ${connection.projectId} AND issue_id IS NOT NULL AND ${IS_LIVE_BUG}
      AND (b.status = 'open' OR lower(j.status) <> lower(${connection.fixedStatus}))`);
  for (let start = 0; start < linked.length; start += ISSUES_AT_ONCE) {
    const some = linked.slice(start, start + ISSUES_AT_ONCE);
    const body = { issueIdsOrKeys: [...new Set(some.map(({ issueId }) => issueId))], fields: ['status'] };
    const { issues } = await callJira(connection, '/issue/bulkfetch', z.object({ issues: z.array(issueSchema) }), body);
    for (const { number, issueId } of some) {
      const issue = issues.find(({ id }) => id === issueId);
      if (issue) await noteStatus(connection, number, issue);
    }
  }
}

/** Only reaching the status counts: a bug that recurs while its issue stays done is not fixed again. */
export function noteStatus(
  { projectId, fixedStatus }: JiraConnection,
  number: number,
  { id, key, fields }: Issue,
): Promise<void> {
  const status = fields?.status.name ?? '';
  return inTransaction(async (query) => {
    const [before] = await query<{ status: string | null; isOpen: boolean }>(sql`
      SELECT j.status, b.status = 'open' AS "isOpen" FROM jira_issues j JOIN bugs b ON (b.project_id, b.number) = (j.project_id, j.bug_number)
      WHERE (j.project_id, bug_number, issue_id) = (${projectId}, ${number}, ${id}) AND (key, j.status) IS DISTINCT FROM (${key}::text, ${status}::text)
      FOR NO KEY UPDATE`);
    if (!before) return;
    await query(
      sql`UPDATE jira_issues SET key = ${key}, status = ${status} WHERE (project_id, bug_number) = (${projectId}, ${number})`,
    );
    if (!before.isOpen || !isSame(status, fixedStatus) || isSame(before.status, fixedStatus)) return;
    await record(query, { projectId, number }, { kind: 'issueDone', key, status });
    await resolve(query, { projectId, number }, { status: 'fixed', resolutionRevision: null }, null);
  });
}
