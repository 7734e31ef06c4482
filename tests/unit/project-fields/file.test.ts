import fs from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { carryOut, isEmptyPlan, isReversible, planChange, reversed } from '@/src/fields/plan';
import { MAX_FILE_BYTES, readFieldFile, writeFieldFile } from '@/src/project-fields/file';
import { declared } from '@/tests/support/fields';

const SHOP = fs.readFileSync('tests/fixtures/fields/shop.yaml', 'utf8');
const read = (text) => readFieldFile(Buffer.from(text), 'fields.yaml');
const shop = read(SHOP);

test('reads each value by the type of its field, not by what YAML would guess', () => {
  expect(shop).toMatchObject({
    strict: false,
    ignore: ['debug'],
    fields: [
      { values: ['1.9', '1.10', '007'], label: { de: 'Ausführung' }, column: true, aggregates: true },
      { min: 0.5, max: 10000, aggregates: false },
      { default: '2026-03-01', required: ['ios'], formerKeys: ['due'] },
    ],
  });
});

test('reads back what it writes, which leaves out what would be so anyway', () => {
  expect(isEmptyPlan(planChange(shop, read(writeFieldFile(shop))))).toBe(true);
  expect(writeFieldFile({ ...shop, fields: [declared('null', 'string', { default: '~' })] })).toBe(
    'strict: false\nignore:\n  - debug\nfields:\n  - key: "null"\n    type: string\n    default: "~"\n',
  );
});

test.each([
  ['as JSON', JSON.stringify(shop, null, '\t')],
  ['with a byte-order mark and CRLF', `\uFEFF${SHOP.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', iconv.encode(SHOP, 'utf-16')],
  ['with yes and no', SHOP.replace('true', 'Yes').replace('false', 'no')],
])('reads the same file %s', (_how, text) => {
  expect(read(text)).toEqual(shop);
});

test.each([
  [iconv.encode(SHOP, 'latin1'), 'fields.yaml:9: has a character that is not UTF-8'],
  [SHOP.replace('column:', 'colunm:'), 'fields.yaml:10: field app: Unrecognized key: "colunm"'],
  [SHOP.replace('float', 'money'), 'fields.yaml:13: field cart.total: type: must be one of string, text,'],
  [SHOP.replace('0.5', '0,5'), 'fields.yaml:14: field cart.total: min: "0,5" is not of the type float'],
  [SHOP.replace('10000', '0.1'), 'fields.yaml:15: field cart.total: max: must not be less than min'],
  [SHOP.replace('min:', 'minLength:').replace('0.5', '1'), ':14: field cart.total: minLength: is not a rule of'],
  [SHOP.replace('[due]', '[app]'), 'fields.yaml:16: field renewal: key: app is in use, as a former key of renewal'],
  [SHOP.replace('key: app', 'key: user_data.app'), ':5: field user_data.app: key: is a path within user data'],
  [SHOP.replace('column: true', 'default: 2'), ':10: field app: default: must itself keep the rules'],
  [SHOP.replace('column: true', 'type: text'), 'fields.yaml:10: Map keys must be unique'],
  [`${SHOP}---\nfields: []`, 'fields.yaml:21: A second YAML document'],
  [`\`\`\`yaml\n${SHOP}`, /^fields.yaml:1: .*: "```yaml"$/],
  [SHOP.replace('2026-03-01', '01/03/2026'), /:20: field renewal: default: .* write it year first/],
  ['fields: *missing', 'fields.yaml: Unresolved alias'],
  ['strict: true\nfields:\n', 'fields: must be a list of fields; write [] for none'],
  ['', 'fields.yaml:1: must be a map with a list called "fields"'],
  [' '.repeat(MAX_FILE_BYTES + 1), 'fields.yaml: is larger than 1 MiB'],
])('names the place and cause of fault %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('plans a rename by the former key, and can go back', () => {
  const wanted = read(SHOP.replace('key: app', 'key: edition\n    formerKeys: [app]'));
  const plan = planChange(shop, wanted);
  expect(plan).toMatchObject({ edits: [{ before: { key: 'app' }, after: { key: 'edition' } }] });
  const renamed = carryOut(plan, shop);
  expect(renamed.fields.map(({ key }) => key)).toEqual(['cart.total', 'edition', 'renewal']);
  expect(carryOut(reversed(plan), renamed)).toEqual(shop);
  expect(carryOut(plan, renamed)).toBeUndefined();
});

test('counts a change as final only if it makes or unmakes a secret', () => {
  const [plain, secret] = [declared('iban', 'string'), declared('iban', 'secret')];
  expect(isReversible({ edits: [{ before: plain, after: secret }] })).toBe(false);
  expect(isReversible({ edits: [{ before: secret }] })).toBe(false);
  expect(isReversible({ edits: [{ before: secret, after: { ...secret, column: true } }] })).toBe(true);
});
