// Node.js 20 has no zstd. The layout of a frame is that of RFC 8878, section 3.1.1.

const DESCRIPTOR_AT = 4;
const BLOCK_HEADER_BYTES = 3;
const MAX_BLOCK_BYTES = 128 * 1024;
const BLOCK_TYPES = ['raw', 'repeated', 'compressed'] as const;

/** Fails as zlib's functions do: with a RangeError when the output would be too long. */
export async function inflateZstd(sent: Buffer, { maxOutputLength }: { maxOutputLength: number }): Promise<Buffer> {
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  await decoder.init();
  const { buffer, byteLength } = decoder.decode(sent, maxOutputLength);
  if (byteLength > 0) return Buffer.from(buffer);
  // The decoder gives nothing for any fault, so the frame must tell which it was.
  if (roomOfFrame(sent) > maxOutputLength) throw new RangeError();
  throw new Error(`it is damaged, or inflates to more than ${maxOutputLength / 2 ** 20} MiB`);
}

/** The most that the blocks of the first frame can inflate to. */
function roomOfFrame(sent: Buffer): number {
  let room = 0;
  for (let at = firstBlockAt(sent); at + BLOCK_HEADER_BYTES <= sent.length;) {
    const header = sent.readUIntLE(at, BLOCK_HEADER_BYTES);
    const [isLast, type, size] = [header & 1, BLOCK_TYPES[(header >> 1) & 3], header >> 3];
    if (!type || size > MAX_BLOCK_BYTES) return 0;
    room += type === 'compressed' ? MAX_BLOCK_BYTES : size;
    if (isLast) break;
    at += BLOCK_HEADER_BYTES + (type === 'repeated' ? 1 : size);
  }
  return room;
}

function firstBlockAt(sent: Buffer): number {
  const descriptor = sent[DESCRIPTOR_AT] ?? 0;
  const isOneSegment = (descriptor >> 5) & 1;
  const windowBytes = 1 - isOneSegment;
  const dictionaryBytes = [0, 1, 2, 4][descriptor & 3] ?? 0;
  const contentSizeBytes = [isOneSegment, 2, 4, 8][descriptor >> 6] ?? 0;
  return DESCRIPTOR_AT + 1 + windowBytes + dictionaryBytes + contentSizeBytes;
}
