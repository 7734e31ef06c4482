import { expect, onTestFinished, test, vi } from 'vitest';
import { isApplicationByPatterns } from '@/src/grouping/path-patterns';
import { excerptOf } from '@/src/repository/blame/diff';
import { likeliest } from '@/src/repository/blame/weigh';
import { headingOf } from '@/src/repository/commits';
import { highlight } from '@/src/repository/highlight';
import { MAX_LINE_LENGTH } from '@/src/repository/limits';
import { indexFiles, locate } from '@/src/repository/locate';
import { DAY } from '@/src/search/time';

const FILES = indexFiles(['cart.rb', 'lib/cart.rb', 'api/app/tax.rb', 'a/x/Job.java', 'a/y/Job.java']);

test.each([
  [{ file: './cart.rb' }, 'cart.rb'],
  [{ file: '/srv/releases/7/lib/cart.rb' }, 'lib/cart.rb'],
  [{ file: 'C:\\shop\\lib\\cart.rb' }, 'lib/cart.rb'],
  [{ file: 'app/tax.rb' }, 'api/app/tax.rb'],
  [{ file: 'Job.java', module: 'y.Job$1' }, 'a/y/Job.java'],
  [{ file: 'Job.java' }, null],
  [{ file: 'other/tax.rb' }, null],
])('finds %j at %s', (frame, path) => {
  expect(locate(FILES, frame)).toBe(path);
});

test.each([
  ['the innermost of lines equally old', [5, 5, 5], 0],
  ['a fresh third caller over old lines', [400, 400, 400, 0], 3],
  ['an old line that raised over a fresh distant caller', [400, 400, 400, 400, 400, 0], 0],
  ["last week's line that raised over today's caller", [7, 0], 0],
])('suspects %s', (_name, days, depth) => {
  expect(likeliest(days.map((age, index) => ({ depth: index, ageMs: age * DAY }))).depth).toBe(depth);
});

test('cuts a diff to the hunk and the lines around the blamed one', () => {
  const added = Array.from({ length: 100 }, (_, index) => `+line ${index + 10}\n`).join('');
  const patch = `--- a/a\n+++ b/a\n@@ -1 +1 @@\n-old\n+new\n@@ -9,0 +10,100 @@ def a\n${added}`;
  expect(excerptOf(patch, 1)).toEqual({ diff: '-old\n+new', diffIndex: 1 });
  const { diff, diffIndex } = excerptOf(patch, 50);
  expect([diff.split('\n').length, diff.split('\n')[diffIndex]]).toEqual([25, '+line 50']);
  expect(excerptOf(patch, 5)).toBeNull();
});

test('cuts a long subject or line of a diff before a character, not through it', () => {
  const start = '+'.repeat(MAX_LINE_LENGTH - 1);
  expect(headingOf(`${start}🐛`)).toBe(start);
  expect(excerptOf(`+++ b/a\n@@ -0,0 +1 @@\n${start}🐛\n`, 1).diff).toBe(start);
});

test.each([
  ['vendor/rack/a.rb', false],
  ['vendor/ours/a.rb', true],
  ['api/user.pb.go', false],
  ['com.shop.Cart', true],
  ['lib/vendor/a.rb', undefined],
])('patterns make %s the application: %s', (name, expected) => {
  const patterns = { applicationPaths: ['vendor/ours/', 'com.shop.'], libraryPaths: ['vendor/', '*.pb.go'] };
  expect(isApplicationByPatterns([name], patterns)).toBe(expected);
});

test('highlights a known language and keeps every character', async () => {
  // With the clock stopped, a busy machine cannot use up the time that a line may take.
  vi.setSystemTime(Date.now());
  onTestFinished(() => void vi.useRealTimers());
  const lines = ['return "<b>";', '', '  // done'];
  const tokens = await highlight('A.java', lines);
  expect(tokens.map((line) => line.map(({ text }) => text).join(''))).toEqual(lines);
  expect(tokens[0][0]).toEqual({ text: 'return', color: 'var(--code-token-keyword)' });
  expect(await highlight('notes.txt', ['return'])).toEqual([[{ text: 'return' }]]);
});
