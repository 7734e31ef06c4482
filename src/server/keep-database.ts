import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '@/src/config/log';
import { settings } from '@/src/config/settings';
import { errorMessage } from '@/src/config/start-error';
import { leaseEmbeddedDatabase, type Lease } from '@/src/db/embedded/lease';

const CHECK_EVERY_MS = 250;
const RETRY_PAUSE_MS = 5000;

/** Starts the embedded database again whenever it goes away, until `stop`. Gives the lease that is held by then. */
export async function keepDatabase(first: Lease, stop: AbortSignal, onRestart: (url: string) => void): Promise<Lease> {
  const pause = (ms: number): Promise<boolean> => sleep(ms, true, { signal: stop }).catch(() => false);
  let lease = first;
  while (await pause(CHECK_EVERY_MS)) {
    try {
      if (lease.isHeld()) {
        lease.yieldToShutdown();
      } else {
        log.warn('The embedded database went away; starting it again');
        lease = await leaseEmbeddedDatabase(settings().dataDir);
        onRestart(lease.url);
      }
    } catch (error) {
      log.error(errorMessage(error));
      await pause(RETRY_PAUSE_MS);
    }
  }
  return lease;
}
