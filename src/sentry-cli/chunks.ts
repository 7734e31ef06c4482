import { createHash } from 'node:crypto';
import sql from 'sql-template-tag';
import { settings } from '@/src/config/settings';
import { inTransaction, query as queryPool } from '@/src/db/query';
import { readBody } from '@/src/http/body';
import { inflate } from '@/src/http/inflate';
import { Refusal } from '@/src/http/refusal';
import { addJob, type Job } from '@/src/jobs/job';
import { CHUNK_BYTES, CHUNK_HOURS, CHUNKS_PER_REQUEST, MAX_WAITING_CHUNK_BYTES } from '@/src/maps/limits';
import { HOUR } from '@/src/search/time';
import { MAX_MAP_BYTES } from '@/src/symbols/limits';

/** Leaves room for the form's own headers, and for gzip that makes a chunk larger. */
const MAX_REQUEST_BYTES = (CHUNKS_PER_REQUEST + 1) * CHUNK_BYTES;

export function uploadOptions(organization: string): object {
  return {
    url: `${settings().url}/api/0/organizations/${encodeURIComponent(organization)}/chunk-upload/`,
    chunkSize: CHUNK_BYTES,
    chunksPerRequest: CHUNKS_PER_REQUEST,
    maxRequestSize: CHUNKS_PER_REQUEST * CHUNK_BYTES,
    maxFileSize: MAX_MAP_BYTES,
    concurrency: 1,
    hashAlgorithm: 'sha1',
    compression: ['gzip'],
    accept: ['artifact_bundles', 'artifact_bundles_v2', 'release_files', 'sources'],
  };
}

export function sha1(data: Uint8Array): string {
  return createHash('sha1').update(data).digest('hex');
}

export async function storeChunks(userId: string, request: Request): Promise<void> {
  const chunks = await readChunks(request);
  await inTransaction(async (query) => {
    for (const [checksum, data] of chunks) {
      await query(sql`
        INSERT INTO upload_chunks (user_id, checksum, data) VALUES (${userId}, ${checksum}, ${data})
        ON CONFLICT (user_id, checksum) DO UPDATE SET uploaded_at = now()`);
    }
    const full = await query(sql`
      SELECT FROM upload_chunks WHERE user_id = ${userId} HAVING sum(length(data)) > ${MAX_WAITING_CHUNK_BYTES}`);
    if (full.length > 0) {
      const limit = `${MAX_WAITING_CHUNK_BYTES / 2 ** 20} MiB`;
      throw new Refusal(413, 'too_large', `An account may upload ${limit} of chunks within ${CHUNK_HOURS} hours.`);
    }
    await addJob(query, expireChunksJob, {}, CHUNK_HOURS * HOUR);
  });
}

async function readChunks(request: Request): Promise<Map<string, Buffer>> {
  const headers = { 'content-type': request.headers.get('content-type') ?? '' };
  const body = new Uint8Array(await readBody(request, MAX_REQUEST_BYTES));
  const form = await new Response(body, { headers }).formData().catch(() => {
    throw new Refusal(422, 'invalid_input', 'The body is not multipart/form-data.');
  });
  const files = [...form].filter((entry): entry is [string, File] => typeof entry[1] !== 'string');
  if (files.length > CHUNKS_PER_REQUEST) {
    throw new Refusal(413, 'too_large', `A request may have ${CHUNKS_PER_REQUEST} chunks.`);
  }
  const chunks = new Map<string, Buffer>();
  for (const [part, file] of files) {
    const sent = Buffer.from(await file.arrayBuffer());
    const data = part === 'file_gzip' ? await inflate(sent, 'gzip', CHUNK_BYTES) : sent;
    const checksum = sha1(data);
    if (checksum !== file.name.toLowerCase()) {
      throw new Refusal(422, 'wrong_checksum', 'The name of a chunk is not the SHA-1 of its bytes.');
    }
    chunks.set(checksum, data);
  }
  return chunks;
}

export const expireChunksJob: Job<object> = {
  name: 'expireChunks',
  counted: false,
  async run() {
    await queryPool(
      sql`DELETE FROM upload_chunks WHERE uploaded_at <= now() - ${CHUNK_HOURS}::int * interval '1 hour'`,
    );
  },
};
