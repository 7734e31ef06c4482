import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pack } from '@/src/protocols/squash/packed';
import { readSourcemapUpload } from '@/src/protocols/squash/sourcemap';
import { OversizedMap, UnreadableMap } from '@/src/symbols/maps';
import { MAX_MAPPINGS, MAX_SECTION_DEPTH } from '@/src/symbols/script/limits';
import { hosted, mapTo, readUpload, resolveOne, REVISION } from '@/tests/support/source-maps';
import { reportWith } from '@/tests/support/squash';

const MAP = mapTo('src/cart.ts');
const indexOf = (...sections: unknown[]) => ({ version: 3, file: 'app.js', sections });
const sectionAt = (line: number, map: object = MAP) => ({ offset: { line, column: 0 }, map });

it('leads from hosted to original, for the file that the map names, unless told otherwise', () => {
  expect(readUpload({ sourcemap: MAP })).toMatchObject({ from: 'hosted', to: 'original', file: 'app.js' });
  expect(readUpload({ sourcemap: MAP, from: 'compiled', to: 'typed', file: './js/a%20b.js?v=2' })).toMatchObject({
    from: 'compiled',
    to: 'typed',
    file: 'js/a b.js',
  });
});

it.each([
  { environment: ' QA (EU) ', revision: ` ${REVISION.toUpperCase()}` },
  { environment: 7, revision: 1042 },
  { environment: 'Prod\0', revision: `Release\0-${'x'.repeat(300)}` },
])('spells environment and revision as a report does: $environment', (sent) => {
  const { environment, fields } = reportWith(sent);
  expect(readUpload({ sourcemap: MAP, ...sent })).toMatchObject({ environment, revision: fields.revision });
});

it.each([
  ['an XSSI prefix', `)]}'\n${JSON.stringify(MAP)}`],
  ['a byte-order mark', `\uFEFF${JSON.stringify(MAP)}`],
  ['UTF-16', Buffer.from(`\uFEFF${JSON.stringify(MAP)}`, 'utf16le')],
])('reads a map with %s', async (_, data) => {
  expect(await resolveOne(hosted(), { sourcemap: pack(data) })).toEqual({ file: 'src/cart.ts', line: 1, column: 1 });
});

it('names every missing field, and one of the wrong kind', () => {
  expect(() => readSourcemapUpload({ revision: ' ' })).toThrow('missing or blank: environment, revision, sourcemap.');
  expect(() => readUpload({ sourcemap: [], to: 'x'.repeat(25) })).toThrow(
    'sourcemap: must be a packed string or a JSON object; to: must be at most 24 characters',
  );
});

it.each([
  ['it is not JSON', pack('<!doctype html>')],
  ['it is not UTF-8, at character 44', pack(Buffer.from(JSON.stringify(mapTo('größe.ts')), 'latin1'))],
  ['it must be a JSON object', pack('[]')],
  ['version must be 3', { ...MAP, version: 2 }],
  ['mappings must be a string', { ...MAP, mappings: undefined }],
  ['sources must be a list of strings and nulls', { ...MAP, sources: [{}] }],
  ['not base64, near character 6', { ...MAP, mappings: 'AAAA,!' }],
  ['a number that is cut off', { ...MAP, mappings: 'AAAg' }],
  ['a number beyond 32 bits', { ...MAP, mappings: 'ggggggggB' }],
  ['not 1, 4 or 5 numbers', { ...MAP, mappings: 'AAAA;AA' }],
  ['not 1, 4 or 5 numbers', { ...MAP, mappings: 'AAAAAA' }],
  ['negative or too large, for generated line 2', { ...MAP, mappings: ';AADA' }],
  ['a name that names does not list', { ...MAP, mappings: 'AAAAA' }],
  ['sections.0.map.mappings has a source that', indexOf(sectionAt(0, { ...MAP, mappings: 'ACAA' }), sectionAt(1))],
  ['sections.1.offset lies before', indexOf(sectionAt(2), sectionAt(1))],
  ['Marrow fetches no URL', indexOf({ offset: { line: 0, column: 0 }, url: 'part.map' })],
  [
    'nest more than',
    Array.from({ length: MAX_SECTION_DEPTH + 1 }).reduce<object>((map) => indexOf(sectionAt(0, map)), MAP),
  ],
  ['which script it is for', { ...MAP, file: undefined }],
  ['file is longer than 1024 bytes', { ...MAP, file: 'ü'.repeat(513) }],
])('refuses a broken map and says "%s"', (cause, sourcemap) => {
  expect(() => readUpload({ sourcemap })).toThrow(UnreadableMap);
  expect(() => readUpload({ sourcemap })).toThrow(cause);
});

it('refuses a map that would decode to too much', () => {
  expect(() => readUpload({ sourcemap: { ...MAP, mappings: ';'.repeat(MAX_MAPPINGS) } })).toThrow(OversizedMap);
  expect(() => readUpload({ sourcemap: indexOf(sectionAt(MAX_MAPPINGS)) })).toThrow(OversizedMap);
});

it('makes of any input either a map that yields storable frames, or a refusal', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', '.js', '/', '../', '%', '\0', '\ud83d', '\n', '()=>{', '}') });
  const segments = fc.constantFrom('AAAA', 'AAAAA', 'CACA', 'SAASA', 'C', 'CCAA');
  const plain = fc.record({
    version: fc.constant(3),
    sources: fc.array(fc.option(text), { minLength: 1 }),
    sourceRoot: text,
    sourcesContent: fc.array(fc.option(text)),
    names: fc.array(text),
    mappings: fc.oneof(
      { weight: 3, arbitrary: fc.array(segments).map((each) => each.join()) },
      fc.stringMatching(/^[ACDg,;]*$/),
    ),
  });
  const key = fc.constantFrom('sources', 'sourcesContent', 'names', 'ignoreList', 'sections', 'x_marrow_outlines');
  const damaged = fc.tuple(plain, key, fc.jsonValue()).map(([map, name, value]) => ({ ...map, [name]: value }));
  const indexed = fc
    .array(plain, { maxLength: 3 })
    .map((maps) => indexOf(...maps.map((map, at) => sectionAt(at, map))));
  const packed = fc.oneof(fc.uint8Array(), fc.json()).map(pack);

  const outcomes = { resolved: 0, refused: 0 };
  const property = fc.asyncProperty(
    fc.oneof(plain, damaged, indexed, packed),
    fc.nat(12),
    async (sourcemap, column) => {
      try {
        readUpload({ sourcemap, file: 'app.js' });
      } catch (error) {
        expect(error).toBeInstanceOf(UnreadableMap);
        outcomes.refused++;
        return;
      }
      const frame = await resolveOne(hosted({ column, symbol: 't' }), { sourcemap, file: 'app.js' });
      expect(JSON.stringify(frame)).not.toMatch(/\\u(0000|d[89a-f])/);
      if (frame.unresolved) expect(frame.unresolved.reason).toBe('positionNotMapped');
      else outcomes.resolved++;
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 1500 });
  expect(Math.min(outcomes.resolved, outcomes.refused)).toBeGreaterThan(100);
});
