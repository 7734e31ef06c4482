import { expect, test } from 'vitest';
import { clientAddress, PEER_HEADER } from '@/src/http/client-address';

test.each([
  [0, '192.0.2.1', '198.51.100.7'],
  [1, '192.0.2.9, 192.0.2.1', '192.0.2.1'],
  [2, '192.0.2.9, 192.0.2.1, 192.0.2.2', '192.0.2.1'],
  [3, '192.0.2.1:5123', '192.0.2.1'],
  [1, '2001:DB8::1', '2001:db8:0:0::/64'],
  [1, '[2001:0db8:0:0:5:6:7:8]:443', '2001:db8:0:0::/64'],
  [1, '2001:db8::3:4:5:6:7', '2001:db8:0:3::/64'],
])('behind %i proxies, takes %s for %s', (proxies, forwarded, address) => {
  const headers = new Headers({ 'x-forwarded-for': forwarded, [PEER_HEADER]: '::ffff:198.51.100.7' });
  expect(clientAddress(headers, proxies)).toBe(address);
});
