import { describe, expect, it } from 'vitest';
import { recordedReport, reportWith } from '@/tests/support/squash';

const URL = 'https://shop.example/app.js';
const threadOf = (...backtrace: unknown[]) => ({ name: 'main', faulted: true, backtrace });
const withFrames = (...frames: unknown[]) => reportWith({ backtraces: [threadOf(...frames)] });

describe('frames', () => {
  it.each([
    [
      { file: 'a.rb', line: '12', symbol: null, in_app: false },
      { file: 'a.rb', line: 12, inApp: false },
    ],
    [
      { file: 'a.rb', line: 2 ** 31 },
      { file: 'a.rb', line: 2 ** 31 },
    ],
    [
      { type: 'js:compiled', url: URL, line: 1, column: 0, symbol: '?' },
      { file: URL, line: 1, column: 0, stage: 'compiled' },
    ],
    [
      { type: 'minified', url: URL, line: 2, context: null },
      { file: URL, line: 2, stage: 'hosted' },
    ],
    [{ type: 'js:hosted', url: '', line: 0, column: 0, symbol: '?' }, { stage: 'hosted' }],
    [
      { type: 'obfuscated', line: -2, symbol: 'b', class_name: 'a.B' },
      { symbol: 'b', module: 'a.B' },
    ],
    [
      { type: 'java_native', class: 'a.B', symbol: 'b' },
      { symbol: 'b', module: 'a.B' },
    ],
    [{ type: 'asm_invoker', file: 'A.gen' }, { file: 'A.gen' }],
    [{ type: 'address', address: 18446744073709551615n }, { address: '0xffffffffffffffff' }],
    [{ type: 'address', address: '0x0000415C' }, { address: '0x415c' }],
    [{ type: 'address', address: 0 }, { address: '0x0' }],
    [{ type: 'address', address: -2 }, { address: '0xfffffffffffffffe' }],
    [['a.rb', null, 'run'], { file: 'a.rb', symbol: 'run' }],
    [['_RETURN_ADDRESS_', 16732], { address: '0x415c' }],
    [['_JAVA_', 'B.java', 3, 'b', 'a.B'], { file: 'B.java', line: 3, symbol: 'b', module: 'a.B' }],
    [['_JS_ASSET_', URL, 3, 9, 'pay', null], { file: URL, line: 3, column: 9, symbol: 'pay', stage: 'hosted' }],
  ])('reads %o', (sent, frame) => {
    const { threads, warnings } = withFrames(sent);
    expect([threads[0].frames, warnings]).toEqual([[frame], []]);
  });

  it('that make no sense cost only themselves, and are kept', () => {
    const nonsense = ['a.rb:1', null, {}, [1, 2, 3, 4]];
    const halfGood = [
      { file: 'b.rb', line: 'twelve' },
      { file: 'c.js', context: ['throw up;'] },
    ];
    const { threads, userData, warnings } = withFrames(...nonsense, { file: 'a.rb' }, ...halfGood);
    expect(threads[0].frames).toEqual([{ file: 'a.rb' }, { file: 'b.rb' }, { file: 'c.js' }]);
    expect(userData).toEqual({ backtraces: [...nonsense, ...halfGood] });
    expect(warnings).toEqual([{ code: 'unreadParts', field: 'backtraces', detail: 6 }]);
  });

  it('are all kept when there are 10,000', () => {
    const frames = Array.from({ length: 10_000 }, (_, index) => ({ file: 'a.rb', line: index + 1 }));
    expect(withFrames(...frames).threads[0].frames).toEqual(frames);
  });

  it.each([
    ['outermost_first', ['b', 'a'], []],
    ['innermost_first', ['a', 'b'], []],
    ['sideways', ['a', 'b'], ['unknownFrameOrder']],
  ])('follow a frame_order of %s, in nested exceptions too', (order, files, codes) => {
    const backtraces = [threadOf({ file: 'a' }, { file: 'b' })];
    const report = reportWith({ frame_order: order, backtraces, parent_exceptions: [{ backtraces }] });
    for (const { threads } of [report, ...report.related])
      expect(threads[0].frames.map(({ file }) => file)).toEqual(files);
    expect(report.warnings.map(({ code }) => code)).toEqual(codes);
  });
});

describe('threads', () => {
  it('keep their order when the faulted one is second', () => {
    expect(recordedReport('cocoa-3-notify-signal').threads).toMatchObject([
      { name: 'Thread 0', faulted: false, registers: [] },
      { name: 'Thread 1', faulted: true, registers: expect.arrayContaining([['pc', '0x415c']]) },
    ]);
  });

  it.each([
    ['two claim it', [false, true, true]],
    ['none does', [false, false, false]],
  ])('have exactly one faulted when %s', (_, claims) => {
    const backtraces = claims.map((faulted, index) => ({ faulted, backtrace: index ? [{ file: 'a' }] : [] }));
    expect(reportWith({ backtraces }).threads.map(({ faulted }) => faulted)).toEqual([false, true, false]);
  });

  it('take registers as a map too, with every bit', () => {
    const [thread] = reportWith({ backtraces: [{ ...threadOf(), registers: { x0: 2n ** 63n + 1n } }] }).threads;
    expect(thread.registers).toEqual([['x0', '0x8000000000000001']]);
  });

  it('survive a bad register, which is kept', () => {
    const registers = [
      ['pc', 1],
      ['sp', 0.5],
    ];
    expect(reportWith({ backtraces: [{ backtrace: [{ file: 'a' }], registers }] })).toMatchObject({
      threads: [{ frames: [{ file: 'a' }], registers: [['pc', '0x1']] }],
      userData: { backtraces: [{ registers }] },
    });
  });

  it('that make no sense cost only themselves, and are kept', () => {
    const nonsense = [7, { file: 'a.rb', line: 1 }, { name: 'main', backtrace: 'a.rb:1' }, ['a.rb', 1, 'run']];
    const { threads, userData } = reportWith({ backtraces: [...nonsense, threadOf({ file: 'a' })] });
    expect([threads.length, userData]).toEqual([1, { backtraces: nonsense }]);
  });

  it('may be sent as one thread with no list around it', () => {
    expect(reportWith({ backtraces: threadOf({ file: 'a' }) }).threads[0].frames).toEqual([{ file: 'a' }]);
  });
});

it('keeps what it cannot read of nested exceptions', () => {
  const report = reportWith({ parent_exceptions: ['oops', { class_name: 'E', ivars: 'none', backtraces: [5] }] });
  expect(report.related).toMatchObject([{ className: 'E', ivars: {}, threads: [] }]);
  expect(report.userData).toEqual({ parent_exceptions: ['oops', 5, { class_name: 'E', ivars: 'none' }] });
});
