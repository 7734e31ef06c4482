import { expect, test } from 'vitest';
import { convert } from '@/src/fields/convert';
import { inferType } from '@/src/fields/infer';
import { linkTo } from '@/src/fields/links';
import { findBreach } from '@/src/fields/rules';
import { shortenLeaf } from '@/src/fields/user-data';

test.each([
  ['string', ' gold ', 'gold'],
  ['string', true, 'true'],
  ['string', 1e-7, '0.0000001'],
  ['text', ' two\nlines ', ' two\nlines '],
  ['integer', '007', 7],
  ['integer', '12.0', 12],
  ['integer', '608548899684111178', 608548899684111178n],
  ['integer', 608548899684111178n, 608548899684111178n],
  ['float', '19.95', 19.95],
  ['float', 1e300, 1e300],
  ['boolean', 'TRUE', true],
  ['boolean', 0, false],
  ['date', '2026/03/01', '2026-03-01'],
  ['date', '2026-03-01T23:30:00-08:00', '2026-03-02'],
  ['datetime', '2026-03-01', '2026-03-01T00:00:00.000Z'],
  ['datetime', '2026-03-01 17:04:50 -0800', '2026-03-02T01:04:50.000Z'],
  ['datetime', 1772323200, '2026-03-01T00:00:00.000Z'],
  ['email', ' Jörg@Example.COM', 'jörg@example.com'],
  ['url', 'https://example.com/A?b=c', 'https://example.com/A?b=c'],
])('the type %s reads %o as %o', (type, sent, expected) => {
  expect(convert({ type }, sent)).toBe(expected);
});

test.each([
  ['string', { a: 1 }],
  ['integer', 1.5],
  ['integer', '1,000'],
  ['integer', true],
  ['float', '1,5'],
  ['float', '1e999'],
  ['boolean', 2],
  ['date', '2026-02-30'],
  ['date', '01/02/2026'],
  ['datetime', 5],
  ['email', 'nobody'],
  ['url', 'javascript:alert(1)'],
  ['url', 'example.com'],
  ['enum', 'silver'],
])('the type %s does not guess at %o', (type, sent) => {
  expect(convert({ type, values: ['gold'] }, sent)).toBeUndefined();
});

test.each([
  [{ type: 'integer', min: 1, max: 10 }, '10', undefined],
  [{ type: 'integer', min: 2 }, '10', undefined],
  [{ type: 'integer', min: 1 }, 0, { code: 'tooSmall', detail: '1' }],
  [{ type: 'integer', max: 10 }, 10n ** 20n, { code: 'tooLarge', detail: '10' }],
  [{ type: 'date', max: '2026-03-01' }, '2026/03/02', { code: 'tooLarge', detail: '2026-03-01' }],
  [{ type: 'integer', values: [1, 2] }, '2', undefined],
  [{ type: 'enum', values: ['gold'] }, 'Gold', { code: 'notAllowed' }],
  [{ type: 'string', maxLength: 2 }, '🦴🦴', undefined],
  [{ type: 'string', maxLength: 2 }, 'abc', { code: 'tooLong', detail: 2 }],
  [{ type: 'secret', minLength: 4 }, 123, { code: 'tooShort', detail: 4 }],
  [{ type: 'email' }, ['a@example.com'], { code: 'wrongType', detail: 'email' }],
])('the rules %o find in %o: %o', (rules, sent, breach) => {
  expect(findBreach(rules, sent)).toEqual(breach);
});

test.each([
  [[0, 1], 'integer'],
  [[1, '2.5'], 'float'],
  [[true, 'false'], 'boolean'],
  [['007', '8'], 'string'],
  [['17.2', '17.2.1'], 'string'],
  [['2026-03-01', ''], 'date'],
  [['2026-03-01', '2026-03-01T10:00:00Z'], 'datetime'],
  [['ada@example.com', '[masked]'], 'email'],
  [['https://example.com'], 'url'],
  [['two\nlines'], 'text'],
  [['[masked]'], 'secret'],
  [[], 'string'],
])('infers from %o the type %s', (values, type) => {
  expect(inferType(values)).toBe(type);
});

test('links only to whole web addresses, and to one recipient', () => {
  expect(linkTo('url', 'https://example.com/a')).toBe('https://example.com/a');
  expect(linkTo('url', 'javascript:alert(1)')).toBeUndefined();
  expect(linkTo('url', shortenLeaf(`https://example.com/${'a'.repeat(300)}`))).toBeUndefined();
  expect(linkTo('string', 'https://example.com/a')).toBeUndefined();
  expect(linkTo('email', 'a?bcc=b,c@example.com')).toBe('mailto:a%3Fbcc%3Db%2Cc@example.com');
});
