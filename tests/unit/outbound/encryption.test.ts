import { expect, test } from 'vitest';
import { decrypt, encrypt } from '@/src/outbound/encryption';

const SECRET = 's'.repeat(32);

test('gives back what was encrypted, which looks different each time', () => {
  const stored = [1, 2].map(() => encrypt('token', 'pässword', SECRET));
  expect(stored.map((each) => decrypt('token', each, SECRET))).toEqual(['pässword', 'pässword']);
  expect(stored[0]).not.toBe(stored[1]);
});

test('gives nothing for another secret, another purpose or a changed value', () => {
  const stored = encrypt('token', 'password', SECRET);
  const changed = Buffer.from(stored, 'base64');
  changed[14] ^= 1;
  expect(decrypt('token', stored, 'o'.repeat(32))).toBeNull();
  expect(decrypt('webhook', stored, SECRET)).toBeNull();
  expect(decrypt('token', changed.toString('base64'), SECRET)).toBeNull();
  expect(decrypt('token', '', SECRET)).toBeNull();
});
