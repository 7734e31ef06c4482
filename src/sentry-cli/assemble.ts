import sql from 'sql-template-tag';
import { z } from 'zod';
import { query } from '@/src/db/query';
import { Refusal } from '@/src/http/refusal';
import { refuseDeletedProject } from '@/src/intake/admit';
import { readBundledMaps } from '@/src/maps/reader';
import { storeMaps } from '@/src/maps/store';
import { inTurn } from '@/src/maps/upload';
import { MAX_MAP_BYTES } from '@/src/symbols/limits';
import { sha1 } from './chunks';
import { projectsSchema, versionSchema } from './releases';

const MAX_CHUNKS = 1000;
const NAMED_FAULTS = 5;

const checksum = z
  .string()
  .toLowerCase()
  .regex(/^[0-9a-f]{40}$/, 'must be a SHA-1');

export const assemblySchema = z.object({
  checksum,
  chunks: z.array(checksum).min(1).max(MAX_CHUNKS),
  projects: projectsSchema.min(1),
  version: versionSchema.nullish(),
  dist: versionSchema.nullish(),
});
type Assembly = z.infer<typeof assemblySchema>;

interface Progress {
  state: 'not_found' | 'ok' | 'error';
  missingChunks: string[];
  detail?: string;
}

/** Stores the maps of a bundle whose chunks have all come, or says which have not. */
export async function assemble(userId: string, projectIds: number[], assembly: Assembly): Promise<Progress> {
  const own = sql`upload_chunks WHERE user_id = ${userId} AND checksum = ANY (${assembly.chunks}::text[])`;
  const stored = await query<{ checksum: string; bytes: number }>(
    sql`SELECT checksum, length(data) AS bytes FROM ${own}`,
  );
  const sizes = new Map(stored.map((chunk) => [chunk.checksum, chunk.bytes]));
  const missingChunks = assembly.chunks.filter((each) => !sizes.has(each));
  if (missingChunks.length > 0) return { state: 'not_found', missingChunks };
  if (assembly.chunks.reduce((sum, each) => sum + (sizes.get(each) ?? 0), 0) > MAX_MAP_BYTES) {
    throw new Refusal(413, 'too_large', `The bundle is larger than ${MAX_MAP_BYTES / 2 ** 20} MiB.`);
  }

  return inTurn()(async () => {
    const chunks = await query<{ checksum: string; data: Buffer }>(sql`SELECT checksum, data FROM ${own}`);
    const zip = Buffer.concat(
      assembly.chunks.flatMap((each) => chunks.find((chunk) => chunk.checksum === each)?.data ?? []),
    );
    if (sha1(zip) !== assembly.checksum) {
      throw new Refusal(422, 'wrong_checksum', 'The chunks do not add up to the checksum.');
    }
    const { maps, faults } = await readBundledMaps({
      zip,
      release: assembly.version ?? undefined,
      dist: assembly.dist ?? undefined,
    });
    for (const projectId of projectIds) await storeMaps(projectId, maps).catch(refuseDeletedProject);
    if (faults.length === 0) return { state: 'ok', missingChunks };
    const detail = `${faults.length} of ${faults.length + maps.length} maps were left out. ${faults.slice(0, NAMED_FAULTS).join(' ')}`;
    return { state: 'error', missingChunks, detail };
  });
}
