import { once } from 'node:events';
import net from 'node:net';
import { settings } from '@/src/config/settings';
import { errorCode, errorMessage, StartError } from '@/src/config/start-error';

export async function listen(server: net.Server): Promise<void> {
  const { host, port } = settings();
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new StartError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is already in use. Stop what uses it, or set PORT to another.`
        : `Cannot listen on port ${port} of ${host} (${errorMessage(error)}). Check HOST and PORT.`,
    );
  }
}

export async function assertPortIsFree(): Promise<void> {
  const probe = net.createServer((socket) => socket.destroy());
  await listen(probe);
  await once(probe.close(), 'close');
}
