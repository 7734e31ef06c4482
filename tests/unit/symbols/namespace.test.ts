import { describe, expect, test } from 'vitest';
import { readDeobfuscationUpload } from '@/src/protocols/squash/deobfuscation';
import { pack } from '@/src/protocols/squash/packed';
import { faultedFrames, type Frame } from '@/src/report/report';
import { resolveJavaClassName } from '@/src/symbols/java/classes';
import { resolveJavaFrames } from '@/src/symbols/java/resolve';
import { javaMapOf, recordedBody } from '../../support/native-maps';
import { recordedReport, recordings } from '../../support/squash';

const LEDGER = 'src/main/java/com/shop/billing/Ledger.java';
const map = javaMapOf(recordedBody('java-2-deobfuscation'));
const resolve = (frame: Frame, within = map) => resolveJavaFrames([frame], '412', within)[0]!;
const resolveRecorded = (name: string) => resolveJavaFrames(faultedFrames(recordedReport(name).threads), '412', map);
const inJson = (...roots: object[]) => ({ namespace: pack(JSON.stringify({ package_roots: roots })) });

test.each(recordings.filter(({ name }) => /^java-\d-notify/.test(name)))('resolves $name as recorded', (recording) => {
  const frames = resolveRecorded(recording.name);
  expect(frames).toHaveLength(recording.expect.resolved_frames!.length);
  for (const [index, expected] of recording.expect.resolved_frames!.entries()) {
    if (!expected) continue;
    const { file, line, method_candidates: methods = [] } = expected;
    expect(frames[index]).toMatchObject({ file, line, ...(methods.length === 1 && { symbol: methods[0] }) });
    expect(frames[index]?.candidates).toEqual(methods.length > 1 ? methods : undefined);
  }
});

describe("where Squash's own server fails", () => {
  test('tells overloads apart by primitive arguments and array depths', () => {
    expect(resolveRecorded('java-5-notify-signatures').map(({ symbol }) => symbol)).toEqual([
      'void verify(com.shop.billing.Receipt)',
      'void post(java.lang.String, int)',
      'void post(java.lang.String)',
      'void main(java.lang.String[])',
    ]);
    expect(resolve({ module: 'com.shop.A.B', symbol: 'void a(int[])' }).symbol).toBe('int reopen(int[])');
    expect(resolve({ module: 'com.shop.A.B', symbol: 'void a(com.shop.A.C[])' }).symbol).toBe(
      'void a(com.shop.billing.Receipt[])',
    );
  });

  test('keeps an obfuscated name out of the symbol when it fits several methods', () => {
    expect(resolve({ module: 'com.shop.A.B', symbol: 'a' })).toMatchObject({ file: LEDGER, symbol: '?' });
  });

  test("finds an inner class that yGuard logged under its outer class's real name", () => {
    expect(resolveRecorded('java-4-notify-inner-class')[0]).toStrictEqual({
      file: LEDGER,
      line: 21,
      module: 'com.shop.billing.Ledger$Audit',
      symbol: 'int count(int[])',
    });
  });

  test('finds the file of an inner class that the map does not list', () => {
    const frame = resolve({ module: 'com.shop.A.B$1', symbol: 'run', line: 3 });
    expect(frame).toStrictEqual({ file: LEDGER, line: 3, module: 'com.shop.billing.Ledger$1', symbol: 'run' });
  });

  test('resolves a class with no path under a renamed root, from JSON', () => {
    const renamed = javaMapOf(
      inJson({ name: 'shop', obfuscation: 'a', classes: [{ name: 'Cart', obfuscation: 'b' }] }),
    );
    expect(resolve({ module: 'a.b' }, renamed)).toStrictEqual({ module: 'shop.Cart', file: 'shop/Cart.java' });
  });
});

test('resolves the name of an exception, and leaves an unknown one', () => {
  expect(resolveJavaClassName('com.shop.A.C', map)).toBe('com.shop.billing.Receipt');
  expect(resolveJavaClassName('java.io.IOException', map)).toBe('java.io.IOException');
});

test.each([
  { module: 'java.lang.String', symbol: 'charAt', file: 'String.java' },
  { module: 'okhttp3.Call', symbol: 'execute' },
  { module: 'android.os.h', symbol: 'a' },
  { module: 'db', symbol: 'f', file: 'db.py' },
  { file: 'a.rb', symbol: 'a' },
])('gives no reason for %j, with or without a map', (frame) => {
  expect(resolve(frame)).toBe(frame);
  expect(resolveJavaFrames([frame], '412', null)[0]).toBe(frame);
});

test.each([
  { module: 'com.shop.A.Z', symbol: 'run' },
  { module: 'org.shop.Cart', symbol: 'void a(int)' },
  { module: 'org.shop.Cart', symbol: 'total', file: 'SourceFile' },
])('says why %j is still obfuscated', (frame) => {
  expect(resolve(frame)).toEqual({ ...frame, unresolved: { reason: 'classNotMapped' } });
  expect(resolveJavaFrames([frame], '9', null)).toEqual([
    { ...frame, unresolved: { reason: 'noJavaMap', build: '9' } },
  ]);
});

test('reads a namespace in which each of 1,000 classes is spelt out within a method of the one before', () => {
  const count = 1000;
  const lines = ['package_roots:', '- name: shop', '  classes:', '  - &0'];
  for (let index = 0; index < count; index++) {
    const own = [`name: Class${index}`, `obfuscation: c${index}`, 'java_methods:', '- name: next', '  obfuscation: a'];
    const type = index + 1 < count ? `&${index + 1}` : '*0';
    lines.push(...[...own, '  return_type:', `   type: ${type}`].map((line) => ' '.repeat(4 * index + 4) + line));
  }
  for (let index = 1; index < count; index++) lines.push(`  - *${index}`);
  const deep = javaMapOf({ namespace: pack(lines.join('\n')) });
  expect(resolve({ module: 'shop.c998', symbol: 'a' }, deep).symbol).toBe('shop.Class999 next()');
});

test('names the environment and build as intake does for a report', () => {
  const body = { ...recordedBody('java-2-deobfuscation'), environment: ' QA (EU)', build: 412 };
  expect(readDeobfuscationUpload(body)[0]?.identity).toEqual({ kind: 'java', environment: 'qa-eu', build: '412' });
});

test.each([
  [{ build: ' ' }, 'Required but missing or blank: build, namespace or mapping.'],
  [{ namespace: pack('a: b') }, 'it has no package_roots'],
  [inJson({ name: 'shop' }), 'it lists no class of the application'],
  [inJson({ classes: [] }), 'has no name'],
  [{ namespace: pack('package_roots: &1\n- name: a\n  children: *1') }, 'two objects share one set or list'],
  [{ mapping: pack('a -> b:'), paths: pack('{"a": 1}') }, 'paths must be an object whose values are strings'],
])('names the cause of refusal %#', (fields, cause) => {
  expect(() => javaMapOf(fields)).toThrow(cause);
});
