import sql from 'sql-template-tag';
import { record, type BugKey } from '@/src/bugs/history';
import { findClient } from '@/src/clients/find';
import { inTransaction, query as queryPool, type Query } from '@/src/db/query';
import type { Numbered } from '@/src/digest/filing';
import { addJob, type Job } from '@/src/jobs/job';
import { codeVersionOf } from '@/src/report/report';
import { contains } from '@/src/repository/history';
import { FETCH_TIMEOUT_MS } from '@/src/repository/limits';
import { isSameRevision } from '@/src/repository/same-revision';
import { changeIfStill, findFixedBugs, lifeQueue, type FixedBug } from './fixes';
import { reasonToReopen, type Circumstances, type Recurrence } from './recurrence';

type Recurred = BugKey & Recurrence & { occurrenceId: string; waitingSince?: number };

/** Between two looks at an occurrence that may yet move to another bug. */
const WAIT_MS = 1000;

/** Adds a job for each revision or build on which a fixed bug has recurred in this batch. */
export async function noteRecurrences(query: Query, projectId: number, reports: Numbered[]): Promise<void> {
  const numbers = [...new Set(reports.map(({ bugNumber }) => bugNumber))];
  const fixed = new Set(
    (await findFixedBugs(query, projectId, sql`number = ANY (${numbers}::int[])`)).map(({ number }) => number),
  );
  const latest = new Map<string, Recurred>();
  for (const { bugNumber: number, report, mapKeys } of reports.filter(({ bugNumber }) => fixed.has(bugNumber))) {
    const { build } = report.fields;
    const recurred: Recurred = {
      projectId,
      number,
      occurrenceId: report.id,
      occurredAt: Date.parse(report.occurredAt),
      revision: codeVersionOf(report.fields),
      installedBuild: typeof build === 'string' && findClient(report.client).installed ? build : null,
    };
    // Those that wait for different lines or maps may part ways.
    const key = JSON.stringify([number, recurred.revision, recurred.installedBuild, mapKeys]);
    if (recurred.occurredAt >= (latest.get(key)?.occurredAt ?? 0)) latest.set(key, recurred);
  }
  for (const recurred of latest.values()) await addJob(query, reopenJob, recurred);
}

export const reopenJob: Job<Recurred> = {
  name: 'reopenIfRecurred',
  counted: true,
  // After the deploys that were announced before it.
  queue: lifeQueue,
  async run(recurred) {
    const [bug] = await findFixedBugs(queryPool, recurred.projectId, sql`number = ${recurred.number}`);
    const reason = bug && (await reasonToReopen(recurred, await circumstancesOf(bug, recurred)));
    if (!reason) return;
    const { waitingSince = Date.now() } = recurred;
    const standing = await standingOf(recurred);
    // The move has noted it for its new bug.
    if (standing === 'gone') return;
    if (standing === 'mayMove' && Date.now() - waitingSince < FETCH_TIMEOUT_MS)
      return addJob(queryPool, reopenJob, { ...recurred, waitingSince }, WAIT_MS);
    await inTransaction(async (query) => {
      if (!(await changeIfStill(query, bug, sql`status = 'open', fix = NULL, resolution_revision = NULL`))) return;
      const { occurrenceId, revision, installedBuild: build } = recurred;
      await record(query, bug, { kind: 'recurred', reason, occurrenceId, revision, build });
    });
  },
};

/** An occurrence may only be passing through its bug, until its blamed line is known or a late map is applied. */
async function standingOf({ projectId, number, occurrenceId }: Recurred): Promise<'settled' | 'mayMove' | 'gone'> {
  const awaited = sql`project_id = o.project_id AND key = ANY (o.map_keys)`;
  const [occurrence] = await queryPool<{ mayMove: boolean }>(sql`
    SELECT EXISTS (SELECT FROM blamed_traces WHERE ${awaited} AND pending)
      OR EXISTS (SELECT FROM map_demands WHERE ${awaited} AND resume_at IS NOT NULL) AS "mayMove"
    FROM occurrences o WHERE (project_id, id, bug_number) = (${projectId}, ${occurrenceId}, ${number})`);
  if (!occurrence) return 'gone';
  return occurrence.mayMove ? 'mayMove' : 'settled';
}

async function circumstancesOf(bug: FixedBug, { revision, installedBuild }: Recurrence): Promise<Circumstances> {
  const [deploys] = await queryPool<{ announced: boolean | null; revision: Date | null; build: Date | null }>(sql`
    SELECT bool_or(announced) AS announced,
      max(deployed_at) FILTER (WHERE ${isSameRevision(sql`revision`, sql`${revision}::text`)}) AS revision,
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
