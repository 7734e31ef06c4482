import { once } from 'node:events';
import net, { type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** Stands between a server and its database, so that a test can take the network away. */
export async function relayTo(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  const listener = net.createServer((near) => {
    const far = net.connect(target);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('error', () => undefined).on('close', () => to.destroy());
      from.pipe(to);
    }
  });
  const listen = (port: number) => once(listener.listen(port, '127.0.0.1'), 'listening');
  const cut = () => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  };
  await listen(0);
  onTestFinished(cut);
  const { port } = listener.address() as AddressInfo;
  url.port = String(port);
  return {
    url: url.href,
    /** Drops every connection and refuses new ones, until `restore`. */
    cut,
    restore: () => listen(port),
    /** Leaves the connections open, but passes nothing more along them. */
    stall() {
      for (const socket of sockets) socket.unpipe();
    },
  };
}
