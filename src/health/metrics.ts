import { timingSafeEqual } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { Gauge, Registry } from 'prom-client';
import { settings } from '@/src/config/settings';
import { isDatabaseUnavailable } from '@/src/db/errors';
import { notFound, Refusal } from '@/src/http/refusal';
import { COUNTED_DAYS } from '@/src/intake/counts';
import { hashText } from '@/src/report/hash';
import { sizesOfProjects } from '@/src/retention/blocks';
import { MINUTE } from '@/src/search/time';
import { readFigures, type Figures } from './health';
import { intakeMetrics } from './process-metrics';

/** Summing every trace is too much work for each scrape. */
const SIZES_KEPT_MS = 5 * MINUTE;
const sizes = new LRUCache<'all', Map<number, number>>({ max: 1, ttl: SIZES_KEPT_MS, fetchMethod: sizesOfProjects });

const OF_DATABASE = [
  ['workers', 'workers', 'Worker processes with a recent heartbeat.'],
  ['dueJobs', 'jobs_due', 'Background jobs that are running or due.'],
  ['failedJobs', 'jobs_failed', 'Background jobs that have used up their attempts.'],
  ['databaseBytes', 'database_bytes', 'The size of the database.'],
  ['freeBytes', 'disk_free_bytes', 'Free space for the embedded database.'],
] as const;

const OF_PROJECT = [
  ['pending', 'inbox_pending', 'Reports that wait to be filed.'],
  ['waitSeconds', 'inbox_wait_seconds', 'How long the oldest of those has waited.'],
  ['setAside', 'inbox_set_aside', 'Reports that could not be filed.'],
  ['filed', 'occurrences_filed', 'Reports that have ever been filed.'],
  ['bytes', 'project_bytes', 'What its occurrences take on disk.'],
] as const;

/** Answers Prometheus, also while the database is away. */
export async function metricsResponse(authorization: string | null): Promise<Response> {
  requireToken(authorization);
  const health = await sizes
    .forceFetch('all')
    .then(readFigures)
    .catch((error: unknown) => {
      if (!isDatabaseUnavailable(error)) throw error;
      return null;
    });
  const parts = await Promise.all([intakeMetrics().registry.metrics(), gaugesOf(health).metrics()]);
  return new Response(parts.join('\n'), { headers: { 'content-type': Registry.PROMETHEUS_CONTENT_TYPE } });
}

function requireToken(authorization: string | null): void {
  const { metricsToken } = settings();
  if (!metricsToken) throw notFound('such page until MARROW_METRICS_TOKEN is set');
  const digest = (text: string): Buffer => Buffer.from(hashText(text));
  if (timingSafeEqual(digest(authorization?.replace(/^Bearer +/i, '') ?? ''), digest(metricsToken))) return;
  const headers = { 'www-authenticate': 'Bearer' };
  throw new Refusal(401, 'unauthenticated', 'Send MARROW_METRICS_TOKEN as "Authorization: Bearer TOKEN".', { headers });
}

function gaugesOf(health: Figures | null): Registry {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `marrow_${name}`, help, labelNames, registers: [registry] });
  gauge('database_up', 'Whether the database answers.').set(Number(health !== null));
  if (!health) return registry;
  for (const [key, name, help] of OF_DATABASE) if (health[key] !== null) gauge(name, help).set(health[key]);
  for (const [key, name, help] of OF_PROJECT) {
    const each = gauge(name, help, 'project');
    for (const project of health.projects) each.set({ project: project.slug }, project[key]);
  }
  const unstored = gauge(
    'unstored',
    `What was refused or dropped in the last ${COUNTED_DAYS} days.`,
    'project',
    'reason',
  );
  for (const project of health.projects)
    for (const [reason, count] of Object.entries(project.unstored))
      unstored.set({ project: project.slug, reason }, count);
  return registry;
}
