import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS } from '@/src/export/formats';

const csv = (...cells) => FORMATS.csv.line(cells, []).slice(0, -2);

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1+1', "'-1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1', "' =1"],
  ['＝1', "'＝1"],
  ['\t1', `"'\t1"`],
  ['a;=1\n-b', `"a;'=1\n'-b"`],
  ['a = b - c', 'a = b - c'],
  ['say "hi", twice', '"say ""hi"", twice"'],
  ['-12.5', '-12.5'],
  [-12.5, '-12.5'],
  [-9007199254740993n, '-9007199254740993'],
  [false, 'false'],
  ['', '""'],
  [null, ''],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
])('writes the cell %o as %s', (cell, written) => expect(csv(cell)).toBe(written));

test('opens a CSV with a byte order mark, and guards its headings too', () => {
  expect(FORMATS.csv.opening(['=a', 'user_data.x;@b'])).toBe(`\ufeff'=a,"user_data.x;'@b"\r\n`);
});

test('begins no cell with a formula, wherever a spreadsheet splits the line', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\t\r\n a') });
  const property = fc.property(text, (cell) => {
    expect(
      csv(cell)
        .split(/[;\t\r\n]/)
        .filter((part) => /^[" ]*[=+\-@]/.test(part)),
    ).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});

test('writes JSON Lines unchanged, with every digit', () => {
  expect(FORMATS.jsonl.line(['=a\n', 9007199254740993n, null], ['a', 'b', 'c'])).toBe(
    '{"a":"=a\\n","b":9007199254740993,"c":null}\n',
  );
});
