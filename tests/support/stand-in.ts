import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';

type Answer = [status: number, body: object | string, headers?: Record<string, string>];

/** A loopback server that answers as told, for what a real one does not do on demand. It also collects stderr. */
export async function standIn(answer: (body: Record<string, string>, count: number) => Answer) {
  const received: Record<string, string>[] = [];
  const server = http.createServer((request, response) => {
    void (json(request) as Promise<Record<string, string>>).then((sent) => {
      const [status, body, headers] = answer(sent, received.push(sent));
      response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const printed: string[] = [];
  const stderr = vi.spyOn(console, 'error').mockImplementation((line) => printed.push(line));
  const close = () => void server.close().closeAllConnections();
  onTestFinished(() => {
    stderr.mockRestore();
    close();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, received, printed, close };
}
