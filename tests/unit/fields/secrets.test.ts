import { expect, test } from 'vitest';
import { maskSecrets } from '@/src/fields/secrets';

const MASK = '[masked]';
const masked = (userData, keys = ['iban']) => maskSecrets({ userData }, keys).userData;
const ruby = (forms) => ({ language: 'ruby', class_name: 'Account', ...forms });

test('masks the key at any depth, whatever it holds, and a second copy of it', () => {
  expect(masked({ iban: 'CH93', 'iban (2)': 7, 'old.iban': true, accounts: [{ iban: { bank: 'x' }, id: 1 }] })).toEqual(
    {
      iban: MASK,
      'iban (2)': MASK,
      'old.iban': MASK,
      accounts: [{ iban: MASK, id: 1 }],
    },
  );
});

test('masks beneath a key of any length', () => {
  const long = 'n'.repeat(1_000_000);
  const list = Array(5000).fill(1);
  expect(masked({ [long]: [...list, { iban: 'CH93' }] })[long]).toEqual([...list, { iban: MASK }]);
});

test('leaves other keys, and the fact that a secret was missing', () => {
  const holder = { userData: { taliban: 1, iban: null, shop: { name: 'Mugs' }, iban_hint: ruby({ inspect: 'x' }) } };
  expect(maskSecrets(holder, ['iban', 'customer.name'])).toBe(holder);
});

test('masks within the JSON of a described value, and the other forms whole', () => {
  const account = ruby({ json: '{"iban":"CH93","id":608548899684111178}', to_s: 'CH93', yaml: 'iban: CH93' });
  expect(masked({ account })).toEqual({
    account: ruby({ json: `{"iban":"${MASK}","id":608548899684111178}`, to_s: MASK, yaml: MASK }),
  });
});

test('masks a form that names the key where the JSON does not', () => {
  const account = ruby({ json: '{"id":1}', inspect: '#<Account @iban="CH93">', to_s: 'Account 1' });
  expect(masked({ account }, ['account.iban'])).toEqual({ account: { ...account, inspect: MASK } });
  expect(masked(ruby({ json: '{"iban": "CH93' }))).toEqual(ruby({ json: MASK }));
});

test('finds nothing to mask a second time', () => {
  const once = maskSecrets({ userData: { iban: 1, a: ruby({ json: '{"iban":2}', inspect: 'iban=2' }) } }, ['iban']);
  expect(maskSecrets(once, ['iban'])).toBe(once);
});
