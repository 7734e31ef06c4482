import { expect, test } from 'vitest';
import { localPath, withParameters } from '@/src/web/paths';

test.each(['https://other.example', '//other.example', '/\\other.example', '/\t/other.example', '', undefined])(
  'leads home instead of to %j',
  (next) => expect(localPath(next)).toBe('/'),
);

test('keeps a path on this site', () => {
  expect(localPath('/projects/shop?q=is:open')).toBe('/projects/shop?q=is:open');
});

test('sets, repeats and removes parameters', () => {
  const base = new URLSearchParams('q=old&cursor=x&sort=count');
  expect(withParameters('/p', { q: 'a:b&c', cursor: null, by: ['x', 'y'] }, base)).toBe(
    '/p?sort=count&q=a:b%26c&by=x&by=y',
  );
});
