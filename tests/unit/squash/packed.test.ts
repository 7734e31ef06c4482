import zlib from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pack, unpack } from '@/src/protocols/squash/packed';
import { OversizedMap, UnreadableMap } from '@/src/symbols/maps';

const TEXT = '--- größe\n'.repeat(50);
const inLines = (bytes: Buffer) => bytes.toString('base64').replace(/.{1,60}/g, '$&\n');

it.each([
  ['zlib', zlib.deflateSync(TEXT)],
  ['zlib at its best', zlib.deflateSync(TEXT, { level: 9 })],
  ['gzip', zlib.gzipSync(TEXT)],
  ['nothing', Buffer.from(TEXT)],
])('reads base64 in lines around %s', (_, bytes) => {
  expect(unpack(inLines(bytes), 'symbols').toString()).toBe(TEXT);
});

it('unpacks what it packed', () => {
  const roundTrip = fc.property(fc.uint8Array(), (bytes) => unpack(pack(bytes), 'lines').equals(bytes));
  fc.assert(roundTrip, { seed: 4 });
});

it.each([
  ['{"version":3}', 'symbols is not base64: character 1 is "{".'],
  ['\n', 'symbols is empty.'],
  [pack(TEXT).slice(0, 16), 'symbols is not valid zlib data: unexpected end of file.'],
])('names the field and the cause for %j', (text, message) => {
  expect(() => unpack(text, 'symbols')).toThrow(new UnreadableMap(message));
});

it.each([pack, (bytes: Buffer) => bytes.toString('base64')])('takes data up to the limit and no more', (encode) => {
  expect(unpack(encode(Buffer.alloc(2 ** 20)), 'lines', 2 ** 20)).toHaveLength(2 ** 20);
  expect(() => unpack(encode(Buffer.alloc(2 ** 20 + 1)), 'lines', 2 ** 20)).toThrow(
    new OversizedMap('lines is larger than 1 MiB once inflated.'),
  );
});
