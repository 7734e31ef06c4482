import { lookup } from 'node:dns/promises';
import { BlockList, isIP, isIPv4 } from 'node:net';
import { bareHost } from '@/src/config/hosts';
import { settings } from '@/src/config/settings';

function subnets(family: 'ipv4' | 'ipv6', ranges: string[]): BlockList {
  const list = new BlockList();
  for (const [network = '', prefix] of ranges.map((range) => range.split('/')))
    list.addSubnet(network, Number(prefix), family);
  return list;
}

const SPECIAL_IPV4 = subnets('ipv4', [
  ...['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', '100.64.0.0/10'], // private and carrier networks
  ...['0.0.0.0/8', '127.0.0.0/8', '169.254.0.0/16'], // this host and its link
  ...['192.0.2.0/24', '198.51.100.0/24', '203.0.113.0/24', '198.18.0.0/15'], // documentation and benchmarks
  ...['192.0.0.0/24', '224.0.0.0/3'], // protocols, multicast and reserved
]);
const GLOBAL_IPV6 = subnets('ipv6', ['2000::/3']);
// Teredo and 6to4 wrap an IPv4 address, which may be a private one. The others are for documentation.
const SPECIAL_IPV6 = subnets('ipv6', ['2001::/23', '2002::/16', '2001:db8::/32', '3fff::/20']);

export class PrivateAddressError extends Error {
  constructor(host: string) {
    super(`${host} is on a private or loopback address. Add it to MARROW_OUTBOUND_ALLOW to let Marrow reach it.`);
  }
}

interface Surroundings {
  resolve?: (host: string) => Promise<string[]>;
  allowed?: readonly string[];
}

/**
 * The address at which a host that a user named may be reached. Connect to this address and follow no redirect:
 * a second look-up could give another answer.
 */
export async function checkedAddress(
  name: string,
  { resolve = resolveByDns, allowed = settings().outboundAllow }: Surroundings = {},
): Promise<string> {
  const host = bareHost(name);
  const addresses = isIP(host) ? [host] : await resolve(host);
  if (!allowed.includes(host) && !addresses.every((address) => mayReach(address, allowed)))
    throw new PrivateAddressError(host);
  // Many servers have an IPv6 resolver but no IPv6 route.
  const address = addresses.find(isIPv4) ?? addresses[0];
  if (!address) throw new Error(`${host} has no address.`);
  return address;
}

/** Whether a host is sure to be refused, as far as that shows without a look-up. For checking input. */
export function isRefusedAddress(name: string, allowed: readonly string[] = settings().outboundAllow): boolean {
  const host = bareHost(name);
  return isIP(host) !== 0 && !mayReach(host, allowed);
}

function mayReach(address: string, allowed: readonly string[]): boolean {
  if (allowed.includes(bareHost(address))) return true;
  if (isIPv4(address)) return !SPECIAL_IPV4.check(address, 'ipv4');
  return GLOBAL_IPV6.check(address, 'ipv6') && !SPECIAL_IPV6.check(address, 'ipv6');
}

async function resolveByDns(host: string): Promise<string[]> {
  return (await lookup(host, { all: true })).map(({ address }) => address);
}
