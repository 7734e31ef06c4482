import { isIPv6 } from 'node:net';

/** One spelling for each host: in lower case, without brackets or a closing dot, and an IPv6 address at its shortest. */
export function bareHost(name: string): string {
  const host = name.toLowerCase().replace(/^\[(.*)\]$|\.$/, '$1');
  return isIPv6(host) && !host.includes('%') ? new URL(`http://[${host}]`).hostname.slice(1, -1) : host;
}

export function isHost(host: string): boolean {
  return isIPv6(host) || /^[a-z0-9_][a-z0-9_.-]*$/.test(host);
}

/** A host as it stands before a port. */
export function bracketed(host: string): string {
  return isIPv6(host) ? `[${host}]` : host;
}
