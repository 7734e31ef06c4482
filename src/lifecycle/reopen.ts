import sql from 'sql-template-tag';
import { record, type BugKey } from '@/src/bugs/history';
import { findClient } from '@/src/clients/built-in';
import { inTransaction, query as queryPool, type Query } from '@/src/db/query';
import type { Numbered } from '@/src/digest/filing';
import { addJob, type Job } from '@/src/jobs/job';
import { contains } from '@/src/repository/history';
import { changeIfStill, findFixedBugs, type FixedBug } from './fixes';
import { reasonToReopen, type Circumstances, type Recurrence } from './recurrence';

type Recurred = BugKey & Recurrence & { occurrenceId: string };

/** Adds a job for each revision or build on which a fixed bug has recurred in this batch. */
export async function noteRecurrences(query: Query, projectId: number, reports: Numbered[]): Promise<void> {
  const numbers = [...new Set(reports.map(({ bugNumber }) => bugNumber))];
  const fixed = new Set(
    (await findFixedBugs(query, projectId, sql`number = ANY (${numbers}::int[])`)).map(({ number }) => number),
  );
  const latest = new Map<string, Recurred>();
  for (const { bugNumber: number, report } of reports.filter(({ bugNumber }) => fixed.has(bugNumber))) {
    const { revision, build } = report.fields;
    const recurred: Recurred = {
      projectId,
      number,
      occurrenceId: report.id,
      occurredAt: Date.parse(report.occurredAt),
      revision: typeof revision === 'string' ? revision : null,
      installedBuild: typeof build === 'string' && findClient(report.client).installed ? build : null,
    };
    const key = JSON.stringify([number, recurred.revision, recurred.installedBuild]);
    if (recurred.occurredAt >= (latest.get(key)?.occurredAt ?? 0)) latest.set(key, recurred);
  }
  for (const recurred of latest.values()) await addJob(query, reopenJob, recurred);
}

export const reopenJob: Job<Recurred> = {
  name: 'reopenIfRecurred',
  counted: true,
  // After the deploys that were announced before it.
  queue: ({ projectId }) => `life ${projectId}`,
  async run(recurred) {
    const [bug] = await findFixedBugs(queryPool, recurred.projectId, sql`number = ${recurred.number}`);
    const reason = bug && (await reasonToReopen(recurred, await circumstancesOf(bug, recurred)));
    if (!reason) return;
    await inTransaction(async (query) => {
      if (!(await changeIfStill(query, bug, sql`status = 'open', fix = NULL, resolution_revision = NULL`))) return;
      const { occurrenceId, revision, installedBuild: build } = recurred;
      await record(query, bug, { kind: 'recurred', reason, occurrenceId, revision, build });
    });
  },
};

async function circumstancesOf(bug: FixedBug, { revision, installedBuild }: Recurrence): Promise<Circumstances> {
  const [deploys] = await queryPool<{ announced: boolean | null; revision: Date | null; build: Date | null }>(sql`
    SELECT bool_or(announced) AS announced,
      max(deployed_at) FILTER (WHERE starts_with(revision, ${revision}) OR starts_with(${revision}, revision)) AS revision,
      min(deployed_at) FILTER (WHERE build = ${installedBuild}) AS build
    FROM deploys WHERE environment_id = ${bug.environmentId}`);
  const fixCommit = bug.resolutionRevision ?? bug.fix.deploy?.revision;
  return {
    status: bug.status,
    fix: bug.fix,
    announcesDeploys: deploys?.announced ?? false,
    revisionDeployedAt: deploys?.revision?.getTime() ?? null,
    buildKnownAt: deploys?.build?.getTime() ?? null,
    askGit: async () => (revision && fixCommit ? contains(bug.projectId, revision, fixCommit) : null),
  };
}
