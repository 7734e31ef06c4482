import fs from 'node:fs/promises';
import sql from 'sql-template-tag';
import { settings } from '@/src/config/settings';
import { CLUSTER_PREFIX } from '@/src/db/embedded/processes';
import { query } from '@/src/db/query';
import { INBOX_COUNTS } from '@/src/digest/inbox';
import { listUnstored } from '@/src/intake/counts';
import { LIVE_RUNNERS } from '@/src/jobs/heartbeat';
import { HAS_FAILED } from '@/src/jobs/job';
import type { UnstoredKind } from '@/src/report/unstored';
import { sizesOfProjects } from '@/src/retention/blocks';

const LISTED_FAILURES = 50;

export interface ProjectHealth {
  slug: string;
  name: string;
  /** Reports in the inbox. */
  pending: number;
  setAside: number;
  /** How long the oldest pending report has waited. */
  waitSeconds: number;
  /** All that have ever been filed. */
  filed: number;
  bytes: number;
  unstored: Partial<Record<UnstoredKind, number>>;
}

export interface Failure {
  kind: 'report' | 'job';
  /** A report's project, or a job's name. */
  subject: string;
  at: Date;
  cause: string;
}

export interface Figures {
  workers: number;
  dueJobs: number;
  failedJobs: number;
  databaseBytes: number;
  /** On the disk of the embedded database. Null for an external one. */
  freeBytes: number | null;
  projects: ProjectHealth[];
}

export interface Health extends Figures {
  /** The latest. */
  failures: Failure[];
}

export async function readHealth(): Promise<Health> {
  return { ...(await readFigures(await sizesOfProjects())), failures: await readFailures() };
}

/** `sizes` has the bytes of each project, by its id. */
export async function readFigures(sizes: Map<number, number>): Promise<Figures> {
  const [overall] = await query<Omit<Figures, 'projects' | 'freeBytes'> & { isEmbedded: boolean }>(sql`
    SELECT pg_database_size(current_database()) AS "databaseBytes",
      starts_with(current_setting('cluster_name'), ${CLUSTER_PREFIX}) AS "isEmbedded",
      (SELECT count(*) FROM ${LIVE_RUNNERS}) AS workers,
      count(*) FILTER (WHERE run_at <= now() AND NOT ${HAS_FAILED}) AS "dueJobs",
      count(*) FILTER (WHERE ${HAS_FAILED}) AS "failedJobs"
    FROM graphile_worker.jobs`);
  if (!overall) throw new Error('An aggregate gave no row.');
  const { isEmbedded, ...figures } = overall;
  const disk = isEmbedded ? await fs.statfs(settings().dataDir).catch(() => null) : null;
  return { ...figures, freeBytes: disk && disk.bavail * disk.bsize, projects: await readProjects(sizes) };
}

async function readProjects(sizes: Map<number, number>): Promise<ProjectHealth[]> {
  const counts = await listUnstored();
  const projects = await query<Omit<ProjectHealth, 'bytes' | 'unstored'> & { id: number }>(sql`
    SELECT id, slug, name, last_serial AS filed, pending, failed AS "setAside", "waitSeconds" FROM projects, LATERAL (
      SELECT ${INBOX_COUNTS},
        greatest(extract(epoch FROM now() - min(received_at) FILTER (WHERE failed_at IS NULL)), 0)::float8 AS "waitSeconds"
      FROM inbox WHERE project_id = projects.id
    ) AS waiting
    WHERE deleted_at IS NULL ORDER BY slug`);
  return projects.map(({ id, ...project }) => ({
    ...project,
    bytes: sizes.get(id) ?? 0,
    unstored: Object.fromEntries(
      counts.filter(({ projectId }) => projectId === id).map(({ reason, count }) => [reason, count]),
    ),
  }));
}

function readFailures(): Promise<Failure[]> {
  return query(sql`
    SELECT 'report' AS kind, slug AS subject, failed_at AS at, failure AS cause
    FROM inbox JOIN projects ON projects.id = project_id WHERE failed_at IS NOT NULL
    UNION ALL SELECT 'job', task_identifier, updated_at, coalesce(last_error, '') FROM graphile_worker.jobs WHERE ${HAS_FAILED}
    ORDER BY at DESC LIMIT ${LISTED_FAILURES}`);
}
