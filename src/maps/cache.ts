import { promisify } from 'node:util';
import { inflateRaw } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import { processWide } from '@/src/config/process-wide';
import type { Query } from '@/src/db/query';
import type { Loaded } from '@/src/symbols/maps';
import { MAP_CACHE_BYTES } from './limits';

// A map never changes under its id, so nothing here goes stale.
const cache = processWide(
  'mapCache',
  () =>
    new LRUCache<number, Loaded>({
      maxSize: MAP_CACHE_BYTES,
      // A map too large to keep would be read again for every batch.
      sizeCalculation: ({ bytes }) => Math.max(1, Math.min(MAP_CACHE_BYTES, Math.ceil(bytes))),
    }),
);

export async function openMap<Kind extends Loaded>(
  query: Query,
  id: number,
  load: (data: Uint8Array) => Kind,
): Promise<Kind> {
  const cached = cache().get(id);
  if (cached) return cached as Kind;
  const [row] = await query<{ data: Buffer }>(sql`SELECT data FROM maps WHERE id = ${id}`);
  if (!row) throw new Error(`The map ${id} was deleted while it was in use.`);
  const map = load(await promisify(inflateRaw)(row.data));
  cache().set(id, map);
  return map;
}
