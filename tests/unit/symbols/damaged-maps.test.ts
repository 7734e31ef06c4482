// Whatever is done to a real map, it is either refused with a cause or gives frames that can be stored.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from '@/src/protocols/squash/packed';
import { stringifyJson } from '@/src/report/json';
import { faultedFrames, type Frame } from '@/src/report/report';
import { resolveJavaFrames } from '@/src/symbols/java/resolve';
import {
  fixture,
  framesAt,
  javaCrash,
  javaMapOf,
  recordedBody,
  tableOf,
  unlessUnreadable,
} from '../../support/native-maps';
import { oddJson } from '../../support/odd-json';
import { recordedReport } from '../../support/squash';

const PIECES = [
  '',
  '\n',
  ' ',
  '\0',
  ': ',
  '- ',
  '? ',
  '*1',
  '&1 ',
  '"',
  '"\\ud83d"',
  '|',
  '{',
  '[]',
  '#',
  '$',
  '9'.repeat(30),
];

function damaged(text: string) {
  const edit = fc.tuple(fc.noBias(fc.nat(text.length)), fc.nat(6), fc.constantFrom(...PIECES));
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut), text));
  return fc.oneof(
    { arbitrary: edited, weight: 5 },
    { arbitrary: oddJson.map((json) => stringifyJson(json)), weight: 1 },
  );
}

const [table] = recordedBody('cocoa-2-symbolication').symbolications;
const inTable = (field: string) => (packed: string) => framesAt(tableOf({ ...table, [field]: packed }), 16732);
const inJavaMap = (field: string, frames: Frame[]) => (packed: string) =>
  resolveJavaFrames(frames, '7', javaMapOf({ [field]: packed }));

test.each([
  ['symbols', table.symbols, inTable('symbols')],
  ['lines', table.lines, inTable('lines')],
  [
    'namespace',
    recordedBody('java-2-deobfuscation').namespace,
    inJavaMap('namespace', faultedFrames(recordedReport('java-3-notify').threads)),
  ],
  ['mapping', pack(fixture('java/optimised/mapping.txt')), inJavaMap('mapping', javaCrash('optimised').frames)],
])('damaged %s', (name, packed, resolve) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(damaged(unpack(packed, name).toString()), (text) => {
      const frames = unlessUnreadable(() => resolve(pack(text)));
      outcomes.add(frames ? 'read' : 'refused');
      const texts = (frames ?? []).flatMap((frame) => Object.values(frame).flat()).join();
      expect(texts.isWellFormed() && !texts.includes('\0')).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});
