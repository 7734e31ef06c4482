import { expect, test } from 'vitest';
import { filterTree, nodeAsJson, treeOf } from '@/src/occurrences/tree';
import { parseJson } from '@/src/report/json';

const asJson = (children) => nodeAsJson({ key: '', kind: 'map', children });

test('copies a tree as the JSON that it came from, with every digit', () => {
  const value = { order: 608548899684111178n, text: '12', none: null, empty: [], nested: { list: [true, { a: '"' }] } };
  expect(parseJson(asJson(treeOf(value)))).toEqual(value);
});

test('keeps the way to a match, and all beneath a matching key', () => {
  const tree = treeOf({ cart: { sku: 'MUG', size: 2 }, mugs: { blue: 1 }, plan: 'gold' });
  expect(JSON.parse(asJson(filterTree(tree, 'mug')))).toEqual({ cart: { sku: 'MUG' }, mugs: { blue: 1 } });
});

test('takes a map with a language and a description for a map', () => {
  expect(treeOf({ book: { language: 'de', description: 'Roman' } })[0].kind).toBe('map');
});
