import { describe, expect, test } from 'vitest';
import { groupReport } from '@/src/grouping/grouping';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { pack } from '@/src/protocols/squash/packed';
import { functionOf } from '@/src/report/frame-text';
import type { Frame } from '@/src/report/report';
import { methodName } from '@/src/report/signature';
import { resolveJavaClassName } from '@/src/symbols/java/classes';
import { resolveJavaFrames } from '@/src/symbols/java/resolve';
import { fixture, javaCrash, javaMapOf, proguardMapOf } from '../../support/native-maps';
import { faultedThread, plainReport } from '../../support/reports';

function resolvedCrash(build: string, map = proguardMapOf(fixture(`java/${build}/mapping.txt`))) {
  const { className, frames } = javaCrash(build);
  return { className: resolveJavaClassName(className, map), frames: resolveJavaFrames(frames, '7', map) };
}

function hashOf({ className, frames }: { className: string; frames: Frame[] }) {
  return groupReport(markApplicationFrames(plainReport({ client: 'java', className, threads: faultedThread(frames) })))
    .hash;
}

describe('builds by ProGuard', () => {
  test.each(['optimised', 'repackaged'])('the %s one resolves to the stack of the plain build', (build) => {
    const { className, frames } = resolvedCrash(build);
    const asPrinted = frames.map((frame) => ({
      ...frame,
      symbol: methodName(frame.symbol!),
      file: frame.file!.split('/').at(-1),
    }));
    expect({ className, frames: asPrinted }).toEqual(javaCrash('plain'));
  });

  test('with no line numbers, candidates are listed, under their name if they share one', () => {
    expect(resolvedCrash('no-lines').frames[4]).toMatchObject({
      file: 'com/shop/billing/Ledger.java',
      candidates: expect.arrayContaining(['void post(java.lang.String)', 'void post(java.lang.String, int)']),
    });
    const overloads = proguardMapOf('a.Cart -> a:\n void add(int) -> a\n void add(long) -> a');
    expect(resolveJavaFrames([{ module: 'a', symbol: 'a' }], '7', overloads)[0]?.symbol).toBe('add');
  });

  test('one crash is one bug, however the build was obfuscated', () => {
    const builds = ['optimised', 'repackaged', 'no-lines'];
    expect(new Set(builds.map((build) => hashOf(javaCrash(build)))).size).toBe(3);
    expect(new Set(builds.map((build) => hashOf(resolvedCrash(build)))).size).toBe(1);
  });

  test('a signature reads as a call', () => {
    expect(resolvedCrash('optimised').frames.slice(2, 4).map(functionOf)).toEqual([
      'com.shop.billing.Ledger$Audit.review(int[])',
      'com.shop.billing.Ledger.post(String, int)',
    ]);
  });

  test.each([
    ['a byte-order mark and CRLF', (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('reads a mapping saved with %s', (_, save) => {
    const map = javaMapOf({ mapping: pack(save(fixture('java/optimised/mapping.txt'))) });
    expect(resolvedCrash('optimised', map)).toEqual(resolvedCrash('optimised'));
  });
});

describe("a mapping in R8's format", () => {
  const mapping = `# compiler: R8
# {"id":"com.android.tools.r8.mapping","version":"2.2"}
shop.Cart -> a:
# {"id":"sourceFile","fileName":"Basket.kt"}
    int size -> a
      # {"id":"com.android.tools.r8.synthesized"}
    1:3:int shop.Price.net(int):40:42 -> a
    1:3:int total():12 -> a
    4:9:int total():13:13 -> a
    10:10:int total():0:0 -> a
      # {"id":"com.android.tools.r8.outlineCallsite","positions":{"1":11,"2":12},"outline":"Lc;a()V"}
    11:11:int total():20:20 -> a
    12:12:int total():21:21 -> a
    0:65535:void clear$5f3a09c1():30:30 -> b
shop.Cart$$ExternalSyntheticLambda0 -> b:
# {"id":"sourceFile","fileName":"R8$$SyntheticClass"}
# {"id":"com.android.tools.r8.synthesized"}
    1:1:void shop.Cart.onPay():50:50 -> run
    1:1:void run():0 -> run
    2:2:void run():0:0 -> run
shop.Cart$$ExternalSyntheticOutline0 -> c:
    1:1:void m():0:0 -> a
      # {"id":"com.android.tools.r8.outline"}
    2:2:void m():1:1 -> a
shop.Price -> R8$$REMOVED$$CLASS$$0:
# {'id':'sourceFile','fileName':'Prices.kt'}
shop.TaxKt -> d:
`;
  const map = javaMapOf({ mapping: pack(mapping), paths: pack('{"shop/Prices.kt": "app/Prices.kt"}') });

  test.each([
    [
      'unfolds inlined calls',
      ['a.a:2'],
      ['shop.Price.net(int) app/Prices.kt:41', 'shop.Cart.total() shop/Basket.kt:12'],
    ],
    ['maps a range to one line', ['a.a:8'], ['shop.Cart.total() shop/Basket.kt:13']],
    ['uses a range that covers all for a frame with no line', ['a.b:'], ['shop.Cart.clear() shop/Basket.kt:30']],
    ['names only the outer method for a frame with no line', ['a.a:'], ['shop.Cart.total() shop/Basket.kt:']],
    ['drops what the compiler wrote', ['b.run:1', 'b.run:2'], ['shop.Cart.onPay() shop/Basket.kt:50']],
    ['keeps it where it threw', ['b.run:2'], ['shop.Cart$$ExternalSyntheticLambda0.run() shop/Basket.kt:']],
    ['puts a line of an outline back into its caller', ['c.a:2', 'a.a:10'], ['shop.Cart.total() shop/Basket.kt:21']],
    ["guesses the file of Kotlin's top-level functions", ['d.rate:5'], ['shop.TaxKt.rate shop/Tax.kt:5']],
  ])('%s', (_, stack, expected) => {
    const sent = stack
      .map((text) => text.split(/[.:]/))
      .map(([module, symbol, line]) => ({ module, symbol, line: Number(line) }));
    const frames = resolveJavaFrames(sent, '7', map);
    expect(frames.map((frame) => `${functionOf(frame)} ${frame.file}:${frame.line ?? ''}`)).toEqual(expected);
  });
});

test.each([
  ['# nothing', 'The mapping lists no class.'],
  ['    void a() -> b', 'Line 1 of the mapping is not a class or one of its members: "void a() -> b".'],
  ['a.B -> a:\r\n\r\n    1:2:void cut(in', 'Line 3 of the mapping'],
])('refuses %j', (text, cause) => {
  expect(() => proguardMapOf(text)).toThrow(cause);
});
