import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { Refusal, tooLarge } from './refusal';
import { inflateZstd } from './zstd';

const INFLATERS = {
  gzip: promisify(zlib.gunzip),
  zlib: promisify(zlib.inflate),
  deflate: promisify(zlib.inflateRaw),
  brotli: promisify(zlib.brotliDecompress),
  zstd: inflateZstd,
};

const GZIP_MAGIC = 0x1f8b;
const ZSTD_MAGIC = 0x28b5;
const ZLIB_USUAL_FIRST_BYTE = 0x78;
const OPENING_BRACE = 0x7b;

/** Undoes a body's compression, stopping at `maxBytes` of output. */
export async function inflate(sent: Buffer, contentEncoding: string | null, maxBytes: number): Promise<Buffer> {
  const format = compressionOf(sent, contentEncoding?.toLowerCase());
  if (!format) return sent;
  try {
    return await INFLATERS[format](sent, { maxOutputLength: maxBytes });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(maxBytes);
    // A proxy has inflated it and left the header on.
    if (sent[0] === OPENING_BRACE) return sent;
    const cause = error instanceof Error ? error.message : String(error);
    throw new Refusal(422, 'invalid_compression', `The body is not valid ${format} data: ${cause}.`);
  }
}

/** The bytes count for more than the header, which senders forget or fill with a charset. */
function compressionOf(sent: Buffer, declared: string | undefined): keyof typeof INFLATERS | null {
  if (sent.length < 2) return null;
  if (declared === 'br') return 'brotli';
  const magic = sent.readUInt16BE();
  if (magic === GZIP_MAGIC) return 'gzip';
  if (magic === ZSTD_MAGIC) return 'zstd';
  // "deflate" is sent both with zlib's header (method 8, and a checksum modulo 31) and without.
  const hasZlibHeader = (magic & 0x0f00) === 0x0800 && magic % 31 === 0;
  if (declared === 'deflate') return hasZlibHeader ? 'zlib' : 'deflate';
  return hasZlibHeader && sent[0] === ZLIB_USUAL_FIRST_BYTE ? 'zlib' : null;
}
