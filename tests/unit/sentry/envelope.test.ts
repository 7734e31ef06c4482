import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '@/src/http/refusal';
import { keyOfRequest, requireKey } from '@/src/protocols/sentry/credentials';
import { readEnvelope } from '@/src/protocols/sentry/envelope';
import { readStored } from '@/src/protocols/sentry/store';
import { envelopeOf, item } from '../../support/sentry';

const read = (...parts: (string | Buffer)[]) => readEnvelope(Buffer.concat(parts.map((part) => Buffer.from(part))));

describe('an envelope', () => {
  test('counts bytes, steps over binary items, and needs no last newline', () => {
    const binary = Buffer.from([0xff, 0x0a, 0x00, 0x0a]);
    const parts = [
      '{"dsn":"x"}\n{"type":"attachment","length":4}\n',
      binary,
      '\n',
      item('event', { message: 'Größe 大' }),
    ];
    expect(read(...parts, '{"type":"session"}\n{}')).toEqual({
      header: { dsn: 'x' },
      events: [{ message: 'Größe 大' }],
      others: ['attachment', 'session'],
    });
  });

  test.each([
    ['no lengths', '{}\n{"type":"event"}\n{"a":1}'],
    ['Windows line ends', '{}\r\n{"type":"event","length":7}\r\n{"a":1}\r\n\r\n'],
    ['a type in capitals, and a line of spaces', '{}\n  \n{"type":"Event "}\n{"a":1}'],
    ['a byte-order mark', '\ufeff{}\n{"type":"event"}\n{"a":1}\n'],
    ['a length as text', '{}\n{"type":"event","length":"7"}\n{"a":1}'],
    ['an empty item first', '{}\n{"type":"attachment","length":0}\n\n{"type":"event"}\n{"a":1}'],
  ])('may have %s', (_, text) => {
    expect(read(text).events).toEqual([{ a: 1 }]);
  });

  test('keeps an event that comes before a fault', () => {
    expect(read(envelopeOf({ a: 1 }), '{"type":"attachment","length":99}\nshort')).toMatchObject({
      events: [{ a: 1 }],
      others: ['unreadable'],
    });
  });

  test('takes events up to the size of one report in all', () => {
    const event = item('event', { message: 'x'.repeat(2 * 2 ** 20) });
    const { events, others } = read('{}\n', event, event, event);
    expect([events.length, others]).toEqual([2, ['unreadable']]);
  });

  test.each([
    ['', 'first line is not a JSON object'],
    ['{}\n[]\n', 'header of item 1 is not a JSON object'],
    ['{}\n{"type":"event","length":9}\n{}', 'Item 1 has 2 of its 9 bytes'],
    ['{}\n{"type":"event","length":9}\n{"a":"ö"}', 'counts bytes, not characters'],
    ['{}\n{"type":"event","length":-1}\n{}', 'not a count of bytes'],
    ['{}\n{"type":"event"}\n{"a":', 'not valid JSON'],
    [`{}\n${item('span', '').repeat(1001)}`, 'more than 1000 items'],
  ])('is refused with its cause (%#)', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });

  test('gives a result or a refusal however it is damaged', () => {
    const whole = Buffer.from(envelopeOf({ message: 'ö' }) + item('attachment', 'a\nb'));
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 });
    const outcomes = new Set();
    fc.assert(
      fc.property(damage, fc.nat(30), (changes, cut) => {
        const body = Buffer.from(whole.subarray(0, whole.length - cut));
        for (const [at, byte] of changes) body[at] = byte;
        try {
          outcomes.add(readEnvelope(body).events.length);
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
          outcomes.add('refused');
        }
      }),
      { seed: 6, numRuns: 1000 },
    );
    expect(outcomes).toEqual(new Set([0, 1, 'refused']));
  });
});

test.each([
  ['JSON with bare NaN', Buffer.from('{"a": NaN}')],
  ['base64', Buffer.from(Buffer.from('{"a":"NaN"}').toString('base64'))],
  ['base64 of zlib', Buffer.from(deflateSync('{"a":"NaN"}').toString('base64'))],
])('a stored event may be %s', async (_, body) => {
  expect((await readStored(body, 'application/octet-stream')).events).toEqual([{ a: 'NaN' }]);
});

describe('the key', () => {
  const keyOf = (query: string, auth = '', dsn?: string) =>
    requireKey(keyOfRequest(new Request(`http://x/${query}`, { headers: { 'x-sentry-auth': auth } })), dsn);

  test('is read from the header, the query or the DSN', () => {
    const keys = [
      keyOf('', 'Sentry sentry_version=7,sentry_key=abc,sentry_secret=old'),
      keyOf('?sentry_key=abc'),
      keyOf('?sentry_key=abc', '', 'https://abc:old@host/1'),
    ];
    expect(keys).toEqual(['abc', 'abc', 'abc']);
  });

  test('must be there, and be one', () => {
    expect(() => keyOf('')).toThrow('X-Sentry-Auth');
    expect(() => keyOf('?sentry_key=abc', '', 'https://def@host/1')).toThrow('two different keys');
  });
});
