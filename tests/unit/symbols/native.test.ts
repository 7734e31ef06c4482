import zlib from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '@/src/protocols/squash/packed';
import { readSymbolicationUpload } from '@/src/protocols/squash/symbolication';
import { stringifyJson } from '@/src/report/json';
import { faultedFrames } from '@/src/report/report';
import { MAX_MAP_BYTES, MAX_TABLES_PER_UPLOAD } from '@/src/symbols/limits';
import { OversizedMap } from '@/src/symbols/maps';
import { resolveNativeFrames } from '@/src/symbols/native/resolve';
import { loadSymbolTable } from '@/src/symbols/native/table';
import { parseUuid } from '@/src/symbols/native/uuid';
import { framesAt, recordedBody, tableOf } from '../../support/native-maps';
import { recordedReport, recordings } from '../../support/squash';

const uuid = '6A1F0C52-7B3E-3D94-8E21-5C0B9A47D3F1';
const sent = (symbols: unknown, lines: unknown = []) => ({
  uuid,
  symbols: pack(stringifyJson(symbols)),
  lines: pack(stringifyJson(lines)),
});

test.each(recordings.filter(({ name }) => /^cocoa-\d-notify/.test(name)))('resolves $name as recorded', (recording) => {
  const report = recordedReport(recording.name);
  const id = report.fields.symbolication_id as string;
  const { data } = readSymbolicationUpload(recordedBody('cocoa-2-symbolication')).find(
    ({ identity }) => 'uuid' in identity && identity.uuid === parseUuid(id),
  )!;
  const frames = faultedFrames(report.threads);
  expect(resolveNativeFrames(frames, id, loadSymbolTable(data))).toMatchObject(
    recording.expect.resolved_frames!.map((expected, index) => ({
      address: frames[index]!.address,
      ...(expected ?? { unresolved: { reason: 'addressNotCovered' } }),
    })),
  );
});

describe('looking up an address', () => {
  const table = tableOf(
    sent(
      [
        [200, 300, 'b.m', 20, 'second'],
        [100, 200, 'a.m', 10, 'first'],
        [900, 950, 'c.m', 30, 'last'],
      ],
      [
        [110, 'a.m', 11, 4],
        [400, 'gap.m', 40, 0],
        [910, 'c.m', 31, 0],
      ],
    ),
  );

  test.each([
    ['gives a shared boundary to the earlier function', 200, { file: 'a.m', line: 11, column: 4, symbol: 'first' }],
    ['uses the function alone below the first row', 100, { file: 'a.m', line: 10, symbol: 'first' }],
    ['does not give the final row to an address below the first', 99, { unresolved: { reason: 'addressNotCovered' } }],
    ['uses a row outside any function', 401, { file: 'gap.m', line: 40 }],
    ['uses the final row at its start', 910, { file: 'c.m', line: 31, symbol: 'last' }],
    ['uses the function alone beyond the final row', 911, { file: 'c.m', line: 30, symbol: 'last' }],
    ['does not wrap an address wider than 64 bits', 2n ** 64n + 110n, { unresolved: { reason: 'addressNotCovered' } }],
  ])('%s', (_, address, expected) => {
    expect(framesAt(table, address)).toStrictEqual([{ ...expected, address: `0x${address.toString(16)}` }]);
  });

  test('leaves other frames alone, and says which table is missing', () => {
    const frames = [{ file: 'a.rb' }, { address: '0x6e', inApp: false }];
    const [other, resolved] = resolveNativeFrames(frames, uuid, table);
    expect(other).toBe(frames[0]);
    expect(resolved).not.toHaveProperty('inApp');
    expect(resolveNativeFrames(frames, uuid, null)[1]?.unresolved).toEqual({ reason: 'noSymbols', uuid });
    expect(resolveNativeFrames(frames, undefined, null)[1]?.unresolved).toEqual({ reason: 'noSymbolicationId' });
  });

  test('finds the first of overlapping ranges, exactly, at the top of the address space', () => {
    const address = fc.bigInt(2n ** 64n - 40n, 2n ** 64n - 1n);
    fc.assert(
      fc.property(fc.array(fc.tuple(address, address), { minLength: 1 }), address, (ranges, wanted) => {
        const overlapping = tableOf(sent(ranges.map(([start, end]) => [start, end, 'a.m', 1, `${start}-${end}`])));
        const first = ranges
          .toSorted((one, other) => Number(one[0] - other[0] || one[1] - other[1]))
          .find(([start, end]) => start <= wanted && wanted <= end);
        expect(framesAt(overlapping, wanted)[0]?.symbol).toBe(first?.join('-'));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('reading an upload', () => {
  test("takes the guide's form: one object, with gzipped JSON", () => {
    const gzipped = (value: object) => zlib.gzipSync(JSON.stringify(value)).toString('base64');
    const symbols = [
      { start_address: null, ios_method: 'declared' },
      { start_address: 16, end_address: 32, file: 'a\0.m', line: 3, ios_method: 'pay\ud83d' },
    ];
    const table = tableOf({ uuid, symbols: gzipped({ symbols }), lines: gzipped({ lines: [] }) });
    expect(framesAt(table, 20)).toEqual([{ file: 'a␀.m', line: 3, symbol: 'pay\uFFFD', address: '0x14' }]);
  });

  test.each([
    [{}, 'Required but missing or blank: symbolications or symbolication.'],
    [{ symbolications: [{ uuid }] }, 'blank: symbolications.0.symbols, symbolications.0.lines.'],
    [{ symbolication: { ...sent([]), uuid: 'xyz' } }, 'symbolication.uuid must be a UUID'],
    [{ symbolication: { ...sent([]), lines: 5 } }, 'symbolication.lines must be a string of base64'],
    [{ symbolication: { ...sent([]), lines: pack('[1,') } }, 'symbolication.lines is not readable JSON'],
    [{ symbolication: sent({ lines: [] }) }, 'symbolication.symbols does not hold a list of symbols'],
    [{ symbolication: sent([]) }, 'symbolication has neither symbols nor lines'],
    [{ symbolication: sent([[1, 2n ** 64n]]) }, 'Row 1 of symbolication.symbols: end_address must be an address'],
    [{ symbolication: sent([], [[1, 'a.m', -1]]) }, 'Row 1 of symbolication.lines: line must be a whole number'],
    [{ symbolications: Array(MAX_TABLES_PER_UPLOAD + 1).fill(sent([])) }, 'may hold 32 symbol tables'],
  ])('names the cause of refusal %#', (body, cause) => {
    expect(() => readSymbolicationUpload(body)).toThrow(cause);
  });

  test('counts all packed fields toward one limit', () => {
    const half = pack(`[[1,2]]${' '.repeat(MAX_MAP_BYTES / 2)}`);
    expect(() => tableOf({ uuid, symbols: half, lines: half })).toThrow(
      new OversizedMap('With symbolication.lines, the upload is larger than 100 MiB once inflated.'),
    );
  });
});
