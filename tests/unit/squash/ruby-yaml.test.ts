import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { parseRubyYaml } from '@/src/protocols/squash/ruby-yaml';
import { MAX_YAML_ALIASES } from '@/src/symbols/limits';
import { OversizedMap } from '@/src/symbols/maps';
import { fixture } from '../../support/native-maps';

const parse = (text: string) => parseRubyYaml(text, 'symbols') as ReturnType<typeof JSON.parse>;

test.each(['\n', '\r\n'])('reads every name that Ruby quotes, folds, aliases or encodes, with %j', (newline) => {
  const names: string[] = JSON.parse(fixture('ruby-yaml/names.json'));
  const text = fixture('ruby-yaml/names.yml').replaceAll('\n', newline);
  expect(parse(text)).toEqual(names.map((name) => ({ name, again: name })));
});

test('keeps names that look like other types as strings, and builds nothing from a tag', () => {
  const text = '--- !ruby/object:Kernel\na: null\nb: !!int 012\nc: !ruby/regexp /x/ # note\n__proto__:\n  d: no\n';
  expect(parse(text)).toStrictEqual({ a: 'null', b: '012', c: '/x/' });
  expect(parse(text).d).toBeUndefined();
});

test('gives an alias the object that it names, even an unfinished one', () => {
  const [member, again] = parse('? &1 !ruby/object:A\n  self: *1\n: true\n*1: true\n');
  expect(member.self).toBe(member);
  expect(again).toBe(member);
});

test('reads collections in brackets', () => {
  expect(parse(`- &1 {a: b c, "d": ['e, f',\n  -g::h, {}], }\n- [*1]`)).toEqual([
    { a: 'b c', d: ['e, f', '-g::h', {}] },
    [{ a: 'b c', d: ['e, f', '-g::h', {}] }],
  ]);
});

test('does not expand aliases of aliases', () => {
  const levels = Array.from({ length: 60 }, (_, level) => `k${level + 1}: &${level + 1}\n- *${level}\n- *${level}\n`);
  const { k59, k60 } = parse(`k0: &0 x\n${levels.join('')}`);
  expect(k60[0] === k59 && k60[1] === k59).toBe(true);
});

test('takes aliases up to the limit and no more', () => {
  const text = `- &a x\n${'- *a\n'.repeat(MAX_YAML_ALIASES)}`;
  expect(parse(text)).toHaveLength(MAX_YAML_ALIASES + 1);
  expect(() => parse(`${text}- *a\n`)).toThrow(OversizedMap);
});

test.each([
  ['a: *1', 'Line 1: this alias names no earlier anchor'],
  ['a:\n    b: {}\n  c: 2', 'Line 3: this entry does not line up'],
  ['a: 1\n  b: 2', 'Line 2: a key stands within a value'],
  ['a: 1\nb', 'Line 2: expected a key or an item'],
  ['a: "open', 'Line 1: a quote, an escape or an indent is wrong'],
  ['a: [1,\n 2', 'Line 2: a bracket is not closed'],
  ['a: {b}', 'Line 1: expected a colon'],
  ['a: [b] c', 'Line 1: expected the end of the line'],
  [`a: ${'['.repeat(201)}`, 'Line 1: brackets nest more than 200 deep'],
])('names the line and the fault in %j', (text, cause) => {
  expect(() => parse(text)).toThrow(`symbols is not readable YAML. ${cause}`);
});

test('reads back whatever another library writes in the block style', () => {
  const word = fc.constantFrom('a', 'long word', ' ', ': ', '#', '"', "'", '\\', '-', '\n', 'é', '*', '|', '[', '?');
  const { collection } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.string({ unit: word, minLength: 1 }).map((text) => `${text}.`),
      tie('collection'),
    ),
    collection: fc.oneof(
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('name', 'file', 'hash'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(collection, fc.boolean(), (value, indentSeq) => {
      expect(parse(stringify(value, { indentSeq, lineWidth: 30 }))).toEqual(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});
