import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brokenRules, typedLeaves } from '@/src/fields/apply';
import { Catalog } from '@/src/fields/catalog';
import { asField } from '@/src/fields/declaration';
import { VALUE_TYPES } from '@/src/fields/types';
import { MAX_PATHS } from '@/src/fields/user-data';
import { isScalar } from '@/src/report/values';
import { declared } from '@/tests/support/fields';
import { oddJson } from '@/tests/support/odd-json';

const rowOf = (userData, fields, client = 'ruby') => Object.fromEntries(typedLeaves({ client, userData }, fields));

test('holds a declared value in its type, and one that does not convert as it was sent', () => {
  const fields = [declared('seats', 'integer'), declared('cart.paid', 'boolean'), declared('due', 'date')];
  expect(rowOf({ seats: '012', cart: { paid: 1, sku: '7' }, due: 'soon' }, fields)).toEqual({
    'user_data.seats': 12,
    'user_data.cart.paid': true,
    'user_data.cart.sku': '7',
    'user_data.due': 'soon',
  });
});

test('takes a former key for the present one, which wins where both are sent', () => {
  const fields = [declared('tier', 'string', { formerKeys: ['plan'] })];
  expect(rowOf({ plan: 'gold' }, fields)).toEqual({ 'user_data.tier': 'gold' });
  expect(rowOf({ plan: 'gold', tier: 'free' }, fields)).toEqual({ 'user_data.tier': 'free' });
  expect(rowOf({ plan: 'gold', tier: null }, fields)).toEqual({ 'user_data.tier': 'gold' });
});

test('fills in the default for a missing or blank value, for the clients that it applies to', () => {
  const fields = [declared('seats', 'integer', { default: '1', clients: ['iOS'] })];
  expect(rowOf({}, fields, 'ios')).toEqual({ 'user_data.seats': 1 });
  expect(rowOf({ seats: ' ' }, fields, 'ios')).toEqual({ 'user_data.seats': 1 });
  expect(rowOf({ seats: 0 }, fields, 'ios')).toEqual({ 'user_data.seats': 0 });
  expect(rowOf({}, fields, 'ruby')).toEqual({});
});

test('finds a path in a dotted key, a list and a described value, but not in what objects inherit', () => {
  const fields = ['a.b', 'tags.1', 'user.id', 'tags.length', 'constructor'].map((key) => declared(key, 'integer'));
  const user = { language: 'ruby', inspect: '#<User>', json: '{"id":"3"}' };
  expect(rowOf({ 'a.b': '1', tags: [null, '2'], user }, fields)).toEqual({
    'user_data.a.b': 1,
    'user_data.tags.1': 2,
    'user_data.user.id': 3,
  });
});

test('sees a declared key beyond the limit on paths', () => {
  const userData = { many: Array(MAX_PATHS).fill(0), plan: 'gold' };
  expect(rowOf(userData, [declared('plan', 'string')])['user_data.plan']).toBe('gold');
});

test('makes scalars of any value under any type', () => {
  const types = fc.constantFrom(...VALUE_TYPES.filter((type) => type !== 'enum'));
  const property = fc.property(oddJson, types, (value, type) =>
    Object.values(rowOf({ value }, [declared('value', type)])).every(isScalar),
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each([
  [{ required: true }, ['ios', 'ruby']],
  [{ required: true, clients: ['ios'] }, ['ios']],
  [{ required: ['ruby'] }, ['ruby']],
  [{ required: false }, []],
])('%o requires a value from %o', (rules, expected) => {
  const fields = [declared('plan', 'string', rules)];
  const warned = ['ios', 'ruby'].filter((client) => brokenRules({ client, userData: { plan: '' } }, fields).length > 0);
  expect(warned).toEqual(expected);
});

test('gives a client its own columns and the declared ones that apply to it, and finds a former name', () => {
  const catalog = new Catalog(
    [
      declared('tier', 'string', { column: true, formerKeys: ['plan'] }),
      declared('screen', 'string', { column: true, clients: ['ios'] }),
      declared('note', 'text'),
    ].map(asField),
  );
  const columns = (name) => catalog.columnsFor({ name, columns: ['host'] }).map((field) => field.name);
  expect(columns('ruby')).toEqual(['host', 'user_data.tier']);
  expect(columns('ios')).toEqual(['host', 'user_data.tier', 'user_data.screen']);
  expect(catalog.findAll(['user_data.plan', 'user_data.tier'])).toMatchObject([{ name: 'user_data.tier' }]);
});
