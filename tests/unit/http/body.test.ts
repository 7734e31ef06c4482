import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readBody, readJson } from '@/src/http/body';
import { Refusal } from '@/src/http/refusal';
import { MAX_REPORT_BYTES } from '@/src/report/limits';

const VALUE = { message: 'Grüße 😀' };
const TEXT = JSON.stringify(VALUE);

function read(body: unknown, headers = {}) {
  return readJson(new Request('http://localhost/', { method: 'POST', body, headers, duplex: 'half' } as RequestInit));
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)!).buffer);
const refusal = (status: number, code: string) => ({ status, code });

describe('encodings', () => {
  describe.each([
    ['with', `\ufeff${TEXT}`],
    ['without', TEXT],
  ])('%s a byte-order mark', (_, text) => {
    it.each([
      ['UTF-8', Buffer.from(text)],
      ['UTF-16LE', utf16(text)],
      ['UTF-16BE', utf16(text).swap16()],
      ['UTF-32LE', utf32(text)],
      ['UTF-32BE', utf32(text).swap32()],
    ])('reads %s', async (_, bytes) => expect(await read(bytes)).toEqual(VALUE));
  });

  it('believes a declared charset only where the bytes are not UTF-8', async () => {
    const headers = { 'content-type': 'application/json; charset="Windows-1252"' };
    expect(await read(Buffer.from('"caf\xe9 \x80"', 'latin1'), headers)).toBe('café €');
    expect(await read(TEXT, headers)).toEqual(VALUE);
  });

  it.each(['', '; charset=utf-8', '; charset=klingon', '; charset=constructor', '; charset=utf-16', '; charset=hex'])(
    'marks a byte that it cannot read under text/plain%s',
    async (charset) => {
      const headers = { 'content-type': `text/plain${charset}` };
      expect(await read(Buffer.from('"caf\xe9"', 'latin1'), headers)).toBe('caf\ufffd');
    },
  );
});

it.each([
  ['bare control characters', '{"a":\t"one\ntwo\0 \\" \\\\",\r\n"b":"\t"}\0', { a: 'one\ntwo\0 " \\', b: '\t' }],
  ['NaN and Infinity', '[NaN, -Infinity, "NaN"]', ['NaN', '-Infinity', 'NaN']],
  ['a comma too many', '{"a": [1, ",]", ],\n}', { a: [1, ',]'] }],
  ['a bare backslash', String.raw`"C:\users\\me \u00e9"`, String.raw`C:\users\me é`],
  ['Shift JIS that looks like an escape', Buffer.from('["\x95\\", "b"]', 'latin1'), ['\ufffd', 'b']],
])('mends JSON with %s', async (_, body, value) => {
  expect(await read(body)).toEqual(value);
});

describe('compression', () => {
  it.each([
    ['gzip', gzipSync(TEXT), 'gzip'],
    ['gzip with no header', gzipSync(TEXT), ''],
    ['gzip called deflate', gzipSync(TEXT), 'deflate'],
    ['gzip around UTF-16', gzipSync(utf16(`\ufeff${TEXT}`)), 'x-gzip'],
    ['zlib', deflateSync(TEXT), 'deflate'],
    ['zlib with a small window', deflateSync(TEXT, { windowBits: 10 }), 'deflate'],
    ['zlib with no header', deflateSync(TEXT), ''],
    ['raw deflate', deflateRawSync(TEXT), 'Deflate'],
    ['brotli', brotliCompressSync(TEXT), 'br'],
    ['plain text called gzip', TEXT, 'gzip'],
    ['plain text called deflate', TEXT, 'deflate'],
    ['a charset in place of an encoding', TEXT, 'UTF-8'],
  ])('reads %s', async (_, bytes, encoding) => {
    expect(await read(bytes, { 'content-encoding': encoding })).toEqual(VALUE);
  });

  it('says that gzip is cut off', async () => {
    await expect(read(gzipSync(TEXT).subarray(0, 20))).rejects.toThrow('not valid gzip data: unexpected end of file');
  });

  it('refuses zstd that is damaged or inflates past the limit', async () => {
    // 6 MiB of spaces, from the zstd command.
    const large = Buffer.from(
      'KLUv/QRYVAAAECAgAQD7/znAAgIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECACABAgAgAQIAIAECADABAgsGySTw==',
      'base64',
    );
    const inflated = (body, mebibytes) =>
      readBody(new Request('http://x/', { method: 'POST', body }), mebibytes * 2 ** 20);
    expect((await inflated(large, 6)).length).toBe(6 * 2 ** 20);
    await expect(inflated(large, 5)).rejects.toMatchObject({ status: 413, code: 'too_large' });
    for (const length of [2, 5, 20]) {
      await expect(inflated(large.subarray(0, length), 5)).rejects.toMatchObject({
        status: 422,
        code: 'invalid_compression',
      });
    }
  });
});

describe('limits', () => {
  const stringOfBytes = (bytes: number) => `"${'x'.repeat(bytes - 2)}"`;

  it.each([
    ['as sent', String],
    ['inflated', gzipSync],
  ])('takes 5 MiB %s and not a byte more', async (_, pack) => {
    expect(await read(pack(stringOfBytes(MAX_REPORT_BYTES)))).toHaveLength(MAX_REPORT_BYTES - 2);
    await expect(read(pack(stringOfBytes(MAX_REPORT_BYTES + 1)))).rejects.toMatchObject(refusal(413, 'too_large'));
  });

  it('refuses a body that never ends', async () => {
    let chunks = 0;
    const endless = new ReadableStream({
      pull: (stream) => (++chunks < 100 ? stream.enqueue(new Uint8Array(2 ** 20)) : undefined),
    });
    await expect(read(endless)).rejects.toMatchObject(refusal(413, 'too_large'));
  });

  it('takes 100 levels and not 101', async () => {
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect(JSON.stringify(await read(nested(100)))).toBe(nested(100));
    await expect(read(nested(101))).rejects.toMatchObject(refusal(422, 'too_deep'));
  });
});

describe('refusals', () => {
  it.each([
    [undefined, /empty/],
    ['{"a":"b\tc', /not valid JSON.*position 7/],
    ['a=1&b=2', /not valid JSON/],
  ])('names what is wrong with %j', (body, cause) => expect(read(body)).rejects.toThrow(cause));

  it('does not count a broken connection as its own fault', async () => {
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error('aborted')) });
    await expect(read(broken)).rejects.toMatchObject(refusal(400, 'incomplete_body'));
  });

  it('reads or refuses any bytes', async () => {
    const starts = fc.constantFrom('', '1f8b08', '789c', 'fffe', 'feff', 'fffe0000', '0000feff', '7b22', '22');
    await fc.assert(
      fc.asyncProperty(starts, fc.uint8Array(), fc.constantFrom('', 'deflate', 'br'), async (start, rest, encoding) => {
        await read(Buffer.concat([Buffer.from(start, 'hex'), rest]), { 'content-encoding': encoding }).catch((error) =>
          expect(error).toBeInstanceOf(Refusal),
        );
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
