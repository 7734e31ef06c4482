import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NestingError, parseJson, stringifyJson } from '@/src/report/json';

describe('parseJson', () => {
  it.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740993', 9007199254740993n],
    ['-608548899684111178', -608548899684111178n],
    ['1.5e3', 1500],
    ['1e308', 1e308],
    ['1e309', '1e309'],
    ['1e999', '1e999'],
    ['9'.repeat(1001), '9'.repeat(1001)],
    ['"608548899684111178"', '608548899684111178'],
    ['["\\\\", 608548899684111178, "\\" 608548899684111178"]', ['\\', 608548899684111178n, '" 608548899684111178']],
  ])('loses no digit of number %#', (text, value) => {
    expect(parseJson(text)).toEqual(value);
  });

  it('keeps __proto__ as a key beside a big integer', () => {
    const text = '{"__proto__":{"id":608548899684111178}}';
    expect(stringifyJson(parseJson(text))).toBe(text);
  });

  it('takes nesting up to the limit and no further, and does not count brackets in strings', () => {
    expect(parseJson('[{"a":"[[[["},[]]', 2)).toEqual([{ a: '[[[[' }, []]);
    expect(() => parseJson('[{"a":[]}]', 2)).toThrow(NestingError);
  });

  it.each(['{608548899684111178: 1}', '[0608548899684111178]', '[608548899684111178', '"open', '-'])(
    'refuses %s, as JSON.parse does',
    (text) => expect(() => parseJson(text)).toThrow(SyntaxError),
  );

  it('reads back whatever stringifyJson wrote', () => {
    const unsafe = fc.bigInt({ min: 2n ** 53n, max: 2n ** 200n }).chain((big) => fc.constantFrom(big, -big));
    const values = [unsafe, fc.maxSafeInteger(), fc.string({ unit: fc.constantFrom('"', '\\', '1', '[', '\0', 'é') })];
    fc.assert(
      fc.property(fc.anything({ values }), (value) => {
        expect(parseJson(stringifyJson(value))).toEqual(value);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

it('stringifyJson indents around a big integer', () => {
  expect(stringifyJson({ id: 2n ** 64n }, 2)).toBe('{\n  "id": 18446744073709551616\n}');
});
