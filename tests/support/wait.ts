import { once } from 'node:events';
import net, { type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const FIRST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 300;
const PATIENCE_MS = 60_000;

/** Asks until the answer is truthy, and gives it. The pauses grow, since asking takes the cores from the work. */
export async function waitFor<Value>(what: string, ask: () => Value | Promise<Value>) {
  const deadline = Date.now() + PATIENCE_MS;
  for (let pause = FIRST_PAUSE_MS; Date.now() < deadline; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(pause);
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
