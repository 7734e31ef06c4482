import { isIPv6 } from 'node:net';

/** Next.js does not tell who is connected, so the server notes it in this header, over whatever was sent. */
export const PEER_HEADER = 'x-marrow-peer';

/** Each proxy appends its own peer to `X-Forwarded-For`. What stands further left is only the client's word. */
export function clientAddress(headers: Pick<Headers, 'get'>, trustedProxies: number): string {
  const hops = [...(headers.get('x-forwarded-for')?.split(',') ?? []), headers.get(PEER_HEADER) ?? ''];
  return subscriberOf(hops[Math.max(0, hops.length - 1 - trustedProxies)]?.trim() ?? '');
}

/** Some proxies add a port, and one IPv6 subscriber has a whole /64 to pick addresses from. */
function subscriberOf(hop: string): string {
  const ipv4 = /^(?:::ffff:)?(\d+(?:\.\d+){3})(?::\d+)?$/i.exec(hop)?.[1];
  if (ipv4) return ipv4;
  const address = hop.replace(/^\[(.*)\](:\d+)?$/, '$1');
  if (!isIPv6(address)) return hop;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return `${groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':')}::/64`;
}
