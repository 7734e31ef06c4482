import { once } from 'node:events';
import net, { type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 50;
const PATIENCE_MS = 60_000;

/** Asks again and again until the answer is truthy, and gives it. */
export async function waitFor<Value>(what: string, ask: () => Value | Promise<Value>) {
  for (const startedAt = Date.now(); Date.now() - startedAt < PATIENCE_MS; await sleep(POLL_MS)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Holds a loopback port, a free one by default, until `release`. */
export async function occupyPort(wanted = 0) {
  const listener = net.createServer((socket) => socket.destroy()).listen(wanted, '127.0.0.1');
  await once(listener, 'listening');
  return { port: (listener.address() as AddressInfo).port, release: () => once(listener.close(), 'close') };
}

export async function freePort() {
  const { port, release } = await occupyPort();
  await release();
  return port;
}
