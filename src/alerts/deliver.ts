import sql from 'sql-template-tag';
import { prisma } from '@/src/db/prisma';
import { inTransaction, query as queryPool, type Query } from '@/src/db/query';
import { given } from '@/src/db/rows';
import { addJob, type Job } from '@/src/jobs/job';
import { waitAfter } from '@/src/outbound/back-off';
import { OutboundError } from '@/src/outbound/request';
import { hashText } from '@/src/report/hash';
import type { Delivered } from './alert';
import { admitQueued, inLane, summarise, type Lane } from './flood';
import { send } from './send';

export interface Addressed {
  alertId: string;
  target: string;
  channelId?: number;
  userId?: string | null;
  alert: Delivered;
}

/** A target gets each alert once, whatever the number of ways in which it is addressed. */
export async function enqueue(query: Query, projectId: number | null, addressed: Addressed[]): Promise<void> {
  if (addressed.length === 0) return;
  const rows = given(addressed, {
    alert_id: ['uuid', ({ alertId }) => alertId],
    target: ['text', ({ target }) => target],
    channel_id: ['int', ({ channelId }) => channelId],
    user_id: ['text', ({ userId }) => userId],
    alert: ['jsonb', ({ alert }) => JSON.stringify(alert)],
  });
  const added = await query<{ target: string }>(sql`
    INSERT INTO deliveries (project_id, alert_id, target, channel_id, user_id, alert) SELECT ${projectId}, * FROM ${rows}
    ON CONFLICT DO NOTHING RETURNING target`);
  for (const target of new Set(added.map((row) => row.target))) await addJob(query, deliverJob, { projectId, target });
}

/** Sends a lane's oldest delivery, and comes back for the next. Until one has gone, those behind it wait. */
export const deliverJob: Job<Lane> = {
  name: 'deliver',
  counted: false,
  replaces: true,
  queue: ({ projectId, target }) => `deliver ${projectId ?? 0} ${hashText(target)}`,
  async run(lane) {
    await inTransaction((query) => admitQueued(query, lane));
    const next = await nextIn(lane);
    if (!next) return;
    if (next.waitMs <= 0) await (next.state === 'held' ? summarise(queryPool, lane) : attempt(next.id));
    await addJob(queryPool, deliverJob, lane, Math.max(next.waitMs, 0));
    // That has replaced any job that a new delivery added meanwhile, and must not keep it waiting.
    const queued = await queryPool(sql`SELECT FROM deliveries WHERE ${inLane(lane)} AND state = 'queued' LIMIT 1`);
    if (queued.length > 0) await addJob(queryPool, deliverJob, lane);
  },
};

interface Next {
  id: number;
  state: 'pending' | 'held';
  waitMs: number;
}

/** A test comes first, and what is held comes last. */
async function nextIn(lane: Lane): Promise<Next | undefined> {
  const [next] = await queryPool<Next>(sql`
    SELECT id, state, date_part('epoch', due_at - now()) * 1000 AS "waitMs" FROM deliveries
    WHERE ${inLane(lane)} AND state IN ('pending', 'held') ORDER BY state, alert ->> 'event' <> 'test', id LIMIT 1`);
  return next;
}

async function attempt(id: number): Promise<void> {
  const delivery = await prisma().delivery.findUnique({
    where: { id },
    include: { project: true, channel: true, user: true },
  });
  if (!delivery) return;
  const attempts = delivery.attempts + 1;
  try {
    await send(delivery);
    await prisma().delivery.updateMany({ where: { id }, data: { attempts, state: 'sent' } });
  } catch (error) {
    if (!(error instanceof OutboundError)) throw error;
    // Whoever sends a test is waiting for its outcome.
    const waitMs = (delivery.alert as Delivered).event === 'test' ? null : waitAfter(attempts, error);
    const outcome = waitMs === null ? ({ state: 'failed' } as const) : { dueAt: new Date(Date.now() + waitMs) };
    await prisma().delivery.updateMany({ where: { id }, data: { attempts, failure: error.message, ...outcome } });
  }
}
