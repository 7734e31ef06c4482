import sql from 'sql-template-tag';
import type { Blame } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import { query } from '@/src/db/query';
import { addJob } from '@/src/jobs/job';
import { fetchedJob } from '@/src/lifecycle/deployed';
import { readFiled } from '@/src/regrouping/filed';
import type { Report } from '@/src/report/report';
import { RepositoryError } from '../failure';
import { findOrFetch } from '../fetch';
import { MAX_BLAMED_AT_ONCE } from '../limits';
import type { Mirror } from '../mirror';
import { answering, repositoryQueue } from '../queue';
import { FINAL_OUTCOMES, type Outcome } from './outcome';
import { findSuspect, framesToBlame, type Finding } from './suspect';

/** Works off a project's pending blames. A repository that cannot be read is an outcome, and fails no job. */
export const blameJob = answering(
  { name: 'blame', counted: true, queue: repositoryQueue },
  { next: oldestPending, answer: blameAndSave },
);

function oldestPending(projectId: number): Promise<Blame | null> {
  return prisma().blame.findFirst({ where: { projectId, outcome: 'pending' }, orderBy: { requestedAt: 'asc' } });
}

async function blameAndSave(mirror: Mirror, request: Blame): Promise<void> {
  const { projectId, bugNumber, revision, requestedAt } = request;
  const fetchedBefore = await mirror.fetchedAt();
  const { outcome, finding } = await blameOccurrence(mirror, request);
  if (Number(await mirror.fetchedAt()) > Number(fetchedBefore)) {
    await reopenBlames(projectId);
    await addJob(query, fetchedJob, { projectId });
  }
  // A request that was made anew meanwhile, for another repository, has another time.
  await prisma().blame.updateMany({
    where: { projectId, bugNumber, revision, requestedAt },
    data: { outcome, ...finding?.suspect },
  });
}

export async function blameOccurrence(
  mirror: Mirror,
  { projectId, occurrenceId, requestedAt }: Pick<Blame, 'projectId' | 'occurrenceId' | 'requestedAt'>,
): Promise<{ outcome: Outcome; finding?: Finding & { report: Report } }> {
  const { filed } = await readFiled(query, projectId, sql`o.id = ${occurrenceId}`);
  const report = filed[0]?.report;
  if (!report || framesToBlame(report).length === 0) return { outcome: 'noFrames' };
  try {
    const { revision } = report.fields;
    const commit = typeof revision === 'string' && (await findOrFetch(mirror, revision, requestedAt));
    if (!commit) return { outcome: 'unknownRevision' };
    const finding = await findSuspect(mirror, commit, report);
    return finding ? { outcome: 'found', finding: { ...finding, report } } : { outcome: 'notInRepository' };
  } catch (error) {
    if (!(error instanceof RepositoryError)) throw error;
    return { outcome: error.failure };
  }
}

/** After a fetch, what lacked a revision or the repository gets another try. That try causes no fetch of its own. */
export async function reopenBlames(projectId: number): Promise<void> {
  await query(sql`
    UPDATE blames SET outcome = 'pending' WHERE (project_id, bug_number, revision) IN (
      SELECT project_id, bug_number, revision FROM blames
      WHERE project_id = ${projectId} AND outcome <> ALL (${['pending', ...FINAL_OUTCOMES]}::text[])
      ORDER BY requested_at DESC LIMIT ${MAX_BLAMED_AT_ONCE} FOR UPDATE SKIP LOCKED)`);
}
