import sql from 'sql-template-tag';
import { z } from 'zod';
import { forgetTallies } from '@/src/aggregation/tallies/forget';
import { WHOLE_PROJECT } from '@/src/aggregation/tallies/sheet';
import { query as queryPool, type Query } from '@/src/db/query';
import { countHours, countUsers } from '@/src/digest/counters';
import { findBuiltInField } from '@/src/fields/built-in';
import { addJob, type Job } from '@/src/jobs/job';
import { pseudonym } from '@/src/masking/mask-report';
import { purgeJob } from '@/src/projects/purge';
import { describeAnew } from '@/src/regrouping/describe';
import { inDigestsPlace, inTurnWithDigest } from '@/src/regrouping/lock';
import { hashText } from '@/src/report/hash';
import { cutText } from '@/src/report/text';
import type { JsonObject } from '@/src/report/values';
import { forgetSizes } from './blocks';
import { dropDetails } from './expire';
import { retentionQueue } from './job';

const STEP_SERIALS = 5000;

export const erasureSchema = z.strictObject({
  userId: z
    .union([z.string().refine((text) => text.trim() !== '', 'must not be blank'), z.int(), z.bigint()])
    .transform(String),
});

interface Erasure {
  projectId: number;
  /** The forms in which the one user may be stored. */
  ids: string[];
  /** The serial to go on from, toward older ones. */
  from?: number;
}

/** Starts erasing all that has arrived of a user. */
export async function eraseUser(projectId: number, userId: string): Promise<void> {
  const sent = [userId, userId.trim()];
  const maxLength = findBuiltInField('user_id')?.maxLength ?? Infinity;
  const ids = new Set(sent.flatMap((id) => [cutText(id, maxLength), pseudonym(id)]));
  await addJob(queryPool, eraseUserJob, { projectId, ids: [...ids] });
}

export const eraseUserJob: Job<Erasure> = {
  name: 'eraseUser',
  counted: true,
  queue: retentionQueue,
  async run(erasure, stopping) {
    const { projectId } = erasure;
    let from = erasure.from ?? (await inDigestsPlace(projectId, (query) => eraseWaiting(query, erasure)));
    for (; from > 0; from -= STEP_SERIALS) {
      if (stopping.aborted) return addJob(queryPool, eraseUserJob, { ...erasure, from });
      await inTurnWithDigest(projectId, (query) => eraseFiled(query, erasure, from));
    }
    await inDigestsPlace(projectId, (query) => eraseRemains(query, erasure));
  },
};

/** Gives the last serial that has been filed. */
async function eraseWaiting(query: Query, { projectId, ids }: Erasure): Promise<number> {
  await query(sql`
    DELETE FROM inbox WHERE project_id = ${projectId}
      AND CASE WHEN report LIKE '%"user\\_id":%' THEN report::json #>> '{fields,user_id}' END = ANY (${ids}::text[])`);
  const [project] = await query<{ serial: number }>(
    sql`SELECT last_serial AS serial FROM projects WHERE id = ${projectId}`,
  );
  return project?.serial ?? 0;
}

async function eraseFiled(query: Query, { projectId, ids }: Erasure, from: number): Promise<void> {
  const found = await query<{ id: string; bugNumber: number; occurredAt: Date; fields: JsonObject }>(sql`
    SELECT id, bug_number AS "bugNumber", occurred_at AS "occurredAt", jsonb_build_object('user_id', fields -> 'user_id') AS fields
    FROM occurrences WHERE project_id = ${projectId} AND serial <= ${from} AND serial > ${from - STEP_SERIALS}
      AND fields ->> 'user_id' = ANY (${ids}::text[])`);
  if (found.length === 0) return;
  const erased = found.map(({ id }) => id);
  await dropDetails(query, projectId, erased);
  await query(sql`
    WITH erased AS (DELETE FROM occurrences WHERE project_id = ${projectId} AND id = ANY (${erased}::uuid[]) RETURNING bug_number)
    UPDATE bugs SET occurrence_count = occurrence_count - lost.count, message = ''
    FROM (SELECT bug_number, count(*) FROM erased GROUP BY 1) AS lost WHERE (project_id, number) = (${projectId}, bug_number)`);
  const leaving = found.map(({ bugNumber, occurredAt, ...rest }) => ({
    bugNumber,
    report: { ...rest, occurredAt: occurredAt.toISOString() },
  }));
  for (const count of [countHours, countUsers]) await count(query, projectId, leaving, -1);

  const bugs = [...new Set(found.map(({ bugNumber }) => bugNumber))];
  await describeAnew(query, projectId, bugs);
  await deleteEmptied(query, projectId, bugs);
  await forgetTallies(query, projectId, [WHOLE_PROJECT, ...bugs]);
  await forgetSizes(query, projectId);
}

/** A bug that only this user had says nothing but what they sent, down to its fingerprint. */
async function deleteEmptied(query: Query, projectId: number, bugs: number[]): Promise<void> {
  const deleted = await query(sql`
    UPDATE bugs b SET deleted_at = now(), grouping_hash = gen_random_uuid()
    WHERE project_id = ${projectId} AND (number = ANY (${bugs}::int[]) OR merged_into = ANY (${bugs}::int[]))
      AND NOT EXISTS (
        SELECT FROM bugs WHERE project_id = ${projectId} AND occurrence_count > 0
          AND coalesce(merged_into, number) = coalesce(b.merged_into, b.number))
    RETURNING 1`);
  if (deleted.length > 0) await addJob(query, purgeJob, { projectId });
}

/** Occurrences that expired earlier live on in the count of users, and maybe in tallies. */
async function eraseRemains(query: Query, { projectId, ids }: Erasure): Promise<void> {
  const bugs = await query<{ number: number }>(sql`
    WITH erased AS (
      DELETE FROM bug_users u WHERE project_id = ${projectId} AND user_hash = ANY (${ids.map(hashText)}::uuid[])
        AND NOT EXISTS (
          SELECT FROM occurrences WHERE (project_id, bug_number) = (u.project_id, u.bug_number) AND fields ->> 'user_id' = ANY (${ids}::text[]))
      RETURNING bug_number
    )
    UPDATE bugs SET user_count = user_count - lost.count FROM (SELECT bug_number, count(*) FROM erased GROUP BY 1) AS lost
    WHERE (project_id, number) = (${projectId}, bug_number) RETURNING number`);
  if (bugs.length > 0) await forgetTallies(query, projectId, [WHOLE_PROJECT, ...bugs.map(({ number }) => number)]);
}
