import zlib from 'node:zlib';
import { MAX_MAP_BYTES } from '@/src/symbols/limits';
import { OversizedMap, UnreadableMap } from '@/src/symbols/maps';

const NOT_BASE64 = /[^\w+/=\s-]/;
const GZIP_MAGIC = 0x1f8b;
/** The second byte of a zlib header tells the level of compression. */
const ZLIB_MAGICS = [0x7801, 0x785e, 0x789c, 0x78da];

/** Reads the packed field `name`: base64, in lines or not, around zlib, gzip or plain data. */
export function unpack(text: string, name: string, maxBytes = MAX_MAP_BYTES): Buffer {
  // Node.js would skip such characters, and leave the inflater to report something less helpful.
  const stray = NOT_BASE64.exec(text);
  if (stray) {
    throw new UnreadableMap(`${name} is not base64: character ${stray.index + 1} is ${JSON.stringify(stray[0])}.`);
  }
  const bytes = Buffer.from(text, 'base64');
  if (bytes.length === 0) throw new UnreadableMap(`${name} is empty.`);

  const format = compressionOf(bytes);
  if (!format) {
    if (bytes.length > maxBytes) throw oversized(name, maxBytes);
    return bytes;
  }
  if (maxBytes < 1) throw oversized(name, 0);
  try {
    return zlib.unzipSync(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if (error instanceof RangeError) throw oversized(name, maxBytes);
    throw new UnreadableMap(`${name} is not valid ${format} data: ${(error as Error).message}.`);
  }
}

export function pack(data: string | Uint8Array): string {
  return zlib.deflateSync(data).toString('base64');
}

function compressionOf(bytes: Buffer): 'gzip' | 'zlib' | null {
  const magic = bytes.length < 2 ? 0 : bytes.readUInt16BE();
  if (magic === GZIP_MAGIC) return 'gzip';
  return ZLIB_MAGICS.includes(magic) ? 'zlib' : null;
}

function oversized(name: string, maxBytes: number): OversizedMap {
  return new OversizedMap(`${name} is larger than ${Number((maxBytes / 2 ** 20).toFixed(2))} MiB once inflated.`);
}
