import { expect, test } from 'vitest';
import { checkedAddress, isRefusedAddress, PrivateAddressError } from '@/src/outbound/guard';

// Nothing here opens a connection or asks a real resolver.
const check = (addresses: string[], allowed: string[] = []) =>
  checkedAddress('Git.Example.com.', { resolve: () => Promise.resolve(addresses), allowed });

test.each([
  ...['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.2', '169.254.1.1', '172.31.255.255', '192.168.0.1', '224.0.0.1'],
  ...['::', '::1', '::ffff:10.0.0.1', '64:ff9b::a00:1', 'fd00::1', 'fe80::1%eth0', '2002:a00:1::', '2001::1'],
])('refuses a name that resolves to %s', async (address) => {
  await expect(check([address])).rejects.toThrow(/git\.example\.com .*MARROW_OUTBOUND_ALLOW/);
});

test.each(['172.32.0.1', '100.128.0.1', '2a00::1'])('gives the public address %s', async (address) => {
  expect(await check([address])).toBe(address);
});

test('refuses a name with one private address among public ones', async () => {
  await expect(check(['172.32.0.1', '10.0.0.1'])).rejects.toThrow(PrivateAddressError);
});

test('lets through an allowed name or address, and no neighbour of it', async () => {
  expect(await check(['fd00::1', '10.0.0.1'], ['git.example.com'])).toBe('10.0.0.1');
  expect(await check(['10.0.0.1'], ['10.0.0.1'])).toBe('10.0.0.1');
  await expect(check(['10.0.0.2'], ['10.0.0.1', 'example.com'])).rejects.toThrow(PrivateAddressError);
});

test('judges an address as input however it is written, and leaves a name for later', () => {
  expect(isRefusedAddress('[::1]', [])).toBe(true);
  expect(isRefusedAddress('[0:0:0:0:0:0:0:1]', ['::1'])).toBe(false);
  expect(isRefusedAddress('git.example.com', [])).toBe(false);
});
