import sql from 'sql-template-tag';
import { errorMessage } from '@/src/config/start-error';
import { prisma } from '@/src/db/prisma';
import { inTransaction, query } from '@/src/db/query';
import { lockForRewriting } from '@/src/db/rewriting';
import { pruneCounts } from '@/src/intake/counts';
import type { Job } from '@/src/jobs/job';
import { DAY } from '@/src/search/time';
import { blocksToMeasure, IS_STALE, measureBlock, usageOf, type Usage } from './blocks';
import { expireSome, type Order } from './expire';

const LOOK_EVERY_MS = 20_000;
const MEGABYTE = 2 ** 20;
/** Over its cap, a project loses details alone until they are down to this share, so that new occurrences keep theirs. */
const DETAILS_SHARE = 0.5;

/** Two passes at once would each remove a project's whole excess, and leave it far below its cap. */
export const retentionQueue = (): string => 'retention';

/** Measures what a project has gained, and removes what its settings no longer keep. */
export const retainJob: Job<{ projectId: number }> = {
  name: 'retain',
  counted: true,
  queue: retentionQueue,
  run: ({ projectId }, stopping) => retain(projectId, stopping),
};

export const retainAllJob: Job<object> = {
  name: 'retainAll',
  counted: false,
  everyMs: LOOK_EVERY_MS,
  queue: retentionQueue,
  async run(_payload, stopping) {
    const due = await query<{ id: number; slug: string }>(sql`
      SELECT id, slug FROM projects WHERE deleted_at IS NULL AND (
        coalesce(detail_days, occurrence_days, max_megabytes) IS NOT NULL
        OR last_serial > (SELECT coalesce(sum(through - start + 1), 0) FROM storage_blocks WHERE project_id = id)
        OR EXISTS (SELECT FROM storage_blocks WHERE project_id = id AND ${IS_STALE}))`);
    // A fault in one project does not keep the others from their turn.
    const faults: string[] = [];
    for (const { id, slug } of due) {
      await retain(id, stopping).catch((error: unknown) => faults.push(`${slug} (${errorMessage(error)})`));
    }
    if (faults.length > 0) throw new Error(`Retention failed in ${faults.join(', ')}.`);
  },
};

export const pruneCountsJob: Job<object> = { name: 'pruneCounts', counted: false, everyMs: DAY, run: pruneCounts };

/** Gives what an order has freed, or null once there is nothing more to do. */
type Expire = (order: Order) => Promise<Usage | null>;

async function retain(projectId: number, stopping: AbortSignal): Promise<void> {
  for (const start of await blocksToMeasure(projectId)) {
    if (stopping.aborted) return;
    await inTransaction(async (query) => {
      await lockForRewriting(query, projectId);
      await measureBlock(query, projectId, start);
    });
  }
  const select = { id: true, detailDays: true, occurrenceDays: true, maxMegabytes: true };
  const policy = await prisma().project.findUnique({ where: { id: projectId }, select });
  if (!policy) return;
  // A setting that is corrected in time stops the loss.
  const stillHolds = async (): Promise<boolean> => (await prisma().project.count({ where: policy })) > 0;
  const expire: Expire = async (order) =>
    !stopping.aborted && (await stillHolds()) ? expireSome(projectId, order) : null;

  if (policy.occurrenceDays) await expireByAge(expire, 'rows', policy.occurrenceDays);
  if (policy.detailDays) await expireByAge(expire, 'details', policy.detailDays);
  if (policy.maxMegabytes) await expireBySize(expire, await usageOf(projectId), policy.maxMegabytes * MEGABYTE);
}

async function expireByAge(expire: Expire, part: keyof Usage, days: number): Promise<void> {
  const before = new Date(Date.now() - days * DAY);
  while (await expire({ part, before }));
}

async function expireBySize(expire: Expire, { rows, details }: Usage, cap: number): Promise<void> {
  while (rows + details > cap) {
    const excess = rows + details - cap;
    // By halves, since it is not known beforehand which traces go with the payloads.
    const spare = Math.ceil(Math.min(excess, details - cap * DETAILS_SHARE) / 2);
    const freed =
      (spare > 0 && (await expire({ part: 'details', bytes: spare }))) ||
      (await expire({ part: 'rows', bytes: excess }));
    if (!freed) return;
    rows -= freed.rows;
    details -= freed.details;
  }
}
