// A merge only says where occurrences belong. `settleStep` then moves them there, so it can be undone at any moment.
import sql from 'sql-template-tag';
import { record } from '@/src/bugs/history';
import { query as queryPool, type Query } from '@/src/db/query';
import { notFound, Refusal } from '@/src/http/refusal';
import { addJob, runInSteps, type Job } from '@/src/jobs/job';
import { recallExpiredCounts } from '@/src/regrouping/expired';
import { inDigestsPlace, inTurnWithDigest } from '@/src/regrouping/lock';
import { settleStep } from '@/src/regrouping/settle';
import { passOnWatchers } from '@/src/watching/watchers';
import { bugNumberSchema, chosenSchema, lockChosen } from './chosen';
import { AWAKE } from './snooze';

const MESSAGE_CHARACTERS = 200;

export const mergeSchema = chosenSchema.extend({ into: bugNumberSchema.optional() });

export const settleMergesJob: Job<{ projectId: number }> = {
  name: 'settleMerges',
  counted: true,
  queue: ({ projectId }) => `merges ${projectId}`,
  run: (payload, stopping) =>
    runInSteps(settleMergesJob, payload, stopping, () => inTurnWithDigest(payload.projectId, settleStep)),
};

/** Merges bugs into the one named, or else into the one of them that was seen first. Gives its number. */
export function mergeBugs(
  projectId: number,
  { numbers, into }: { numbers: number[]; into?: number },
  actorId: string,
): Promise<number> {
  return inDigestsPlace(projectId, async (query) => {
    const bugs = await lockChosen(query, projectId, numbers);
    const [target] = into === undefined ? bugs : await lockChosen(query, projectId, [into]);
    const duplicates = bugs.filter(({ number }) => number !== target?.number);
    if (!target || duplicates.length === 0) throw new Refusal(422, 'one_bug', 'A merge takes two different bugs.');
    const stranger = duplicates.find(({ environmentId }) => environmentId !== target.environmentId);
    if (stranger) {
      const message = `Bugs ${stranger.number} and ${target.number} are in different environments.`;
      throw new Refusal(409, 'other_environment', message);
    }
    const merged = duplicates.map(({ number }) => number);
    const mergedEarlier = sql`merged_into = ANY (${merged}::int[])`;
    await recallExpiredCounts(query, projectId, mergedEarlier);
    await query(sql`
      UPDATE bugs SET merged_into = ${target.number}, moving = true, ${AWAKE}
      WHERE project_id = ${projectId} AND (number = ANY (${merged}::int[]) OR ${mergedEarlier})`);
    await passOnWatchers(
      query,
      projectId,
      sql`(SELECT unnest(${merged}::int[]) AS from_bug, ${target.number}::int AS to_bug) AS merged`,
    );
    for (const bug of merged) await record(query, target, { kind: 'merged', bug, into: target.number }, actorId);
    await startSettling(query, projectId);
    return target.number;
  });
}

/** Gives a merged bug its page back, with its earlier occurrences and those of its kind that have come since. */
export function undoMerge(projectId: number, into: number, bug: number, actorId: string): Promise<void> {
  return inDigestsPlace(projectId, async (query) => {
    await recallExpiredCounts(query, projectId, sql`number = ${bug}`);
    const freed = await query(sql`
      UPDATE bugs SET merged_into = NULL, moving = true
      WHERE (project_id, number, merged_into) = (${projectId}, ${bug}, ${into}) AND deleted_at IS NULL RETURNING number`);
    if (freed.length === 0) throw notFound(`bug with that number among those merged into bug ${into}`);
    for (const number of [into, bug])
      await record(query, { projectId, number }, { kind: 'unmerged', bug, into }, actorId);
    await startSettling(query, projectId);
  });
}

/** Most bugs are small enough for one step, and so are done when the request is. */
async function startSettling(query: Query, projectId: number): Promise<void> {
  if (await settleStep(query, projectId)) await addJob(query, settleMergesJob, { projectId });
}

export interface MergedBug {
  number: number;
  className: string;
  message: string;
  /** Whether occurrences are still on their way. */
  moving: boolean;
}

export function listMerged(projectId: number, into: number): Promise<MergedBug[]> {
  return queryPool(sql`
    SELECT number, class_name AS "className", left(message, ${MESSAGE_CHARACTERS}) AS message, moving FROM bugs
    WHERE (project_id, merged_into) = (${projectId}, ${into}) ORDER BY number`);
}

/** Whether any of the project's occurrences are still on their way after a merge or its undoing. */
export async function isSettling(projectId: number, query: Query = queryPool): Promise<boolean> {
  return (await query(sql`SELECT FROM bugs WHERE project_id = ${projectId} AND moving LIMIT 1`)).length > 0;
}
