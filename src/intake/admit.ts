import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import { processWide } from '@/src/config/process-wide';
import { settings } from '@/src/config/settings';
import { isForeignKeyViolation } from '@/src/db/errors';
import type { KeyScope, Project } from '@/src/db/generated/client';
import { Refusal } from '@/src/http/refusal';
import { BACKLOG_UNIT_BYTES, KEY_CACHE_MS, MAX_CACHED_KEYS, RETRY_BACKLOG_SECONDS } from './limits';
import { promptQuery } from './prompt-query';
import { RateLimit } from './rate-limit';

/** What intake needs to know of a project. */
export type IntakeProject = Pick<Project, 'id' | 'maskedKeys' | 'maskEmails' | 'maskPhones' | 'fieldSet'>;

type KeyHolder = IntakeProject & { scope: KeyScope; isRevoked: boolean; isBacklogged: boolean };

/** Anything else is not worth a query, and might not be text that PostgreSQL takes. */
const KEY_SHAPE = /^[\w-]{1,64}$/;

// It holds promises, so requests that arrive together share one look-up.
const projectsByKey = processWide(
  'projectsByKey',
  () =>
    new LRUCache<string, Promise<KeyHolder | undefined>>({
      max: MAX_CACHED_KEYS,
      ttl: KEY_CACHE_MS,
      memoMethod: findProject,
    }),
);
const rateLimit = processWide('rateLimit', () => new RateLimit(settings().rateLimit));

export function projectOfKey(key: string): Promise<KeyHolder | undefined> {
  return KEY_SHAPE.test(key) ? projectsByKey().memo(key) : Promise.resolve(undefined);
}

/** The project of a key, or 403. */
export async function recognise(key: string): Promise<KeyHolder> {
  const project = await projectOfKey(key);
  if (!project) throw unknownKey();
  if (project.isRevoked) throw new Refusal(403, 'revoked_key', 'This API key has been revoked.');
  return project;
}

/** The project of a key, or 403 or 429. Each kind has its own allowance, so a storm cannot shut out the fix's deploy. */
export async function admit(key: string, kind: 'reports' | 'deploys' | 'maps'): Promise<IntakeProject> {
  const project = await recognise(key);
  if (kind !== 'reports' && project.scope === 'reports') {
    throw new Refusal(403, 'report_only_key', `This API key may only send reports. Use a full key for ${kind}.`);
  }
  if (kind === 'reports' && project.isBacklogged) {
    const message = `This project has ${settings().backlogLimit} reports waiting to be filed, or fewer large ones (MARROW_BACKLOG_LIMIT).`;
    throw new Refusal(429, 'backlog_full', message, { headers: { 'retry-after': String(RETRY_BACKLOG_SECONDS) } });
  }
  const waitSeconds = rateLimit().take(`${kind} ${key}`);
  if (waitSeconds > 0) {
    const message = `This key has passed its limit of ${rateLimit().perMinute} ${kind} a minute (MARROW_RATE_LIMIT).`;
    throw new Refusal(429, 'rate_limited', message, { headers: { 'retry-after': String(waitSeconds) } });
  }
  return project;
}

/** For a write that fails: the key's project may have been deleted since it was looked up. */
export function refuseDeletedProject(error: unknown): never {
  throw isForeignKeyViolation(error) ? unknownKey() : error;
}

function unknownKey(): Refusal {
  return new Refusal(403, 'unknown_key', 'No project has this API key.');
}

async function findProject(key: string): Promise<KeyHolder | undefined> {
  const { backlogLimit } = settings();
  // PostgreSQL knows a text's length in bytes without reading the text.
  const backlog = sql`
    SELECT coalesce(sum((bytes - 1) / ${BACKLOG_UNIT_BYTES} + 1), 0) FROM (
      SELECT octet_length(report) AS bytes FROM inbox
      WHERE project_id = projects.id AND failed_at IS NULL LIMIT ${backlogLimit}
    ) AS waiting`;
  const [project] = await promptQuery<KeyHolder>(sql`
    SELECT id, masked_keys AS "maskedKeys", mask_emails AS "maskEmails", mask_phones AS "maskPhones",
      field_set AS "fieldSet", scope, revoked_at IS NOT NULL AS "isRevoked",
      (${backlog}) >= ${backlogLimit} AS "isBacklogged"
    FROM projects JOIN intake_keys ON project_id = id
    WHERE key = ${key}`);
  return project;
}
