import { expect, test } from 'vitest';
import { MAX_LEAF_LENGTH, MAX_PATH_LENGTH, MAX_PATHS, shortenLeaf, userDataLeaves } from '@/src/fields/user-data';

const leavesOf = (userData) => Object.fromEntries(userDataLeaves(userData).leaves);
const ruby = (json) => ({ language: 'ruby', class_name: 'Hash', inspect: '#<inspected>', json });

test('gives each scalar its path, and null none', () => {
  expect(leavesOf({ plan: 'gold', coupon: null, cart: { total: 0, skus: ['a', 'b'] }, order: 2n ** 63n })).toEqual({
    'user_data.plan': 'gold',
    'user_data.cart.total': 0,
    'user_data.cart.skus.0': 'a',
    'user_data.cart.skus.1': 'b',
    'user_data.order': 2n ** 63n,
  });
});

test('reaches into a described value by its JSON form', () => {
  expect(leavesOf({ address: ruby('{"city":"Oslo"}') })).toEqual({ 'user_data.address.city': 'Oslo' });
});

test.each([null, '{"cut', '"nul \\u0000"', '"half \\ud83d"'])(
  'uses the readable form where the JSON form is %s',
  (json) => {
    expect(leavesOf({ value: ruby(json) })).toEqual({ 'user_data.value': '#<inspected>' });
  },
);

test('keeps long values apart that differ only at their end', () => {
  const [one, other] = ['a', 'b'].map((end) => shortenLeaf('x'.repeat(1000) + end));
  expect(one).not.toBe(other);
  expect(one).toHaveLength(MAX_LEAF_LENGTH);
  expect(shortenLeaf(one)).toBe(one);
});

test('says when it leaves paths out', () => {
  const many = (count) => userDataLeaves({ list: Array(count).fill(1) });
  expect(many(MAX_PATHS).overflowed).toBe(false);
  expect([many(MAX_PATHS + 1).overflowed, many(MAX_PATHS + 1).leaves.size]).toEqual([true, MAX_PATHS]);
  expect(userDataLeaves({ ['k'.repeat(MAX_PATH_LENGTH)]: 1 }).overflowed).toBe(true);
});
