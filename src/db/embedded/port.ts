import { once } from 'node:events';
import fs from 'node:fs';
import net, { type AddressInfo } from 'node:net';
import { readIfPresent } from '@/src/config/data-folder';
import { LOOPBACK, type Cluster } from './cluster';

const ANY_PORT = 0;

const portFile = ({ folder }: Cluster): string => `${folder}.port`;

/** The port of the last start while it is free, so that the database's address lasts. */
export function choosePort(cluster: Cluster): Promise<number> {
  const remembered = Number(readIfPresent(portFile(cluster)) ?? ANY_PORT);
  return probe(remembered).catch(() => probe(ANY_PORT));
}

export function rememberPort(cluster: Cluster, port: number): void {
  fs.writeFileSync(portFile(cluster), `${port}\n`, { mode: 0o600 });
}

async function probe(port: number): Promise<number> {
  const server = net.createServer((socket) => socket.destroy()).listen(port, LOOPBACK);
  await once(server, 'listening');
  const bound = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return bound.port;
}
