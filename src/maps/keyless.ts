import sql from 'sql-template-tag';
import { processWide } from '@/src/config/process-wide';
import { settings } from '@/src/config/settings';
import { ADVISORY_LOCKS } from '@/src/db/advisory-locks';
import { inTransaction, type Query } from '@/src/db/query';
import { Refusal } from '@/src/http/refusal';
import { RateLimit } from '@/src/intake/rate-limit';
import { addJob, isUnderWay, type Job } from '@/src/jobs/job';
import { DAY } from '@/src/search/time';
import type { PreparedMap } from '@/src/symbols/maps';
import { mapKeys } from './keys';
import { announceMaps } from './late';
import { KEYLESS_UNUSED_DAYS, KEYLESS_UPLOADS_A_MINUTE, MAX_KEYLESS_BYTES } from './limits';
import { insertMap, type StoredMap } from './store';

// Anyone who can reach the server can send these, so they replace nothing and are bounded in every way.

const rateLimit = processWide('keylessRateLimit', () => new RateLimit(KEYLESS_UPLOADS_A_MINUTE));

export function admitKeyless(): void {
  if (!settings().keylessSymbols) {
    throw new Refusal(403, 'key_required', 'This server takes symbols only with an api_key (MARROW_KEYLESS_SYMBOLS).');
  }
  const waitSeconds = rateLimit().take('all');
  if (waitSeconds === 0) return;
  const message = `Uploads without a key are limited to ${KEYLESS_UPLOADS_A_MINUTE} a minute. Send an api_key.`;
  throw new Refusal(429, 'rate_limited', message, { headers: { 'retry-after': String(waitSeconds) } });
}

export function storeKeylessTables(tables: PreparedMap[], maxBytes = MAX_KEYLESS_BYTES): Promise<StoredMap[]> {
  return inTransaction(async (query) => {
    await lockKeyless(query);
    const results: StoredMap[] = [];
    const newKeys: string[] = [];
    for (const table of tables) {
      const keys = table.identity.kind === 'native' ? [mapKeys.symbols(table.identity.uuid)] : [];
      const stored = await insertMap(query, { projectId: null, environmentId: null, keys }, table, 'keep');
      if (stored) newKeys.push(...keys);
      results.push({ ...table.identity, stored });
    }
    if (newKeys.length === 0) return results;
    await refuseIfFull(query, maxBytes);
    if (!(await isUnderWay(query, expireKeylessJob, {}))) await addJob(query, expireKeylessJob, {}, DAY);
    await announceMaps(query, null, newKeys);
    return results;
  });
}

/** Runs daily for as long as some table has never been used. */
export const expireKeylessJob: Job<object> = {
  name: 'expireKeylessSymbols',
  counted: false,
  run: () =>
    inTransaction(async (query) => {
      await lockKeyless(query);
      const unused = sql`project_id IS NULL AND used_at IS NULL`;
      await query(
        sql`DELETE FROM maps WHERE ${unused} AND uploaded_at < ${new Date(Date.now() - KEYLESS_UNUSED_DAYS * DAY)}`,
      );
      const left = await query(sql`SELECT FROM maps WHERE ${unused} LIMIT 1`);
      if (left.length > 0) await addJob(query, expireKeylessJob, {}, DAY);
    }),
};

async function lockKeyless(query: Query): Promise<void> {
  await query(sql`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.keylessSymbols})`);
}

/** A row counts for this much at least, so that tiny tables cannot be without number. */
const MIN_COUNTED_BYTES = 64 * 1024;

async function refuseIfFull(query: Query, maxBytes: number): Promise<void> {
  const full = await query(sql`
    SELECT FROM maps WHERE project_id IS NULL HAVING sum(greatest(length(data), ${MIN_COUNTED_BYTES})) > ${maxBytes}`);
  if (full.length === 0) return;
  const message = `Symbols sent without a key may take ${maxBytes / 2 ** 20} MiB in all, and that is used up. Send an api_key.`;
  throw new Refusal(413, 'keyless_symbols_full', message);
}
