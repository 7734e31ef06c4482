import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '@/src/config/log';
import { settings } from '@/src/config/settings';
import { errorMessage } from '@/src/config/start-error';
import { leaseEmbeddedDatabase, type Lease } from '@/src/db/embedded/lease';

// A service manager may signal PostgreSQL and Marrow together. This lets Marrow's signal arrive before a restart.
const RESTART_PAUSE_MS = 250;
const RETRY_PAUSE_MS = 5000;

/** Starts the embedded database again whenever it goes away. Gives the function that ends this, and the lease. */
export function keepDatabase(first: Lease, onRestart: (url: string) => void): () => Promise<void> {
  const releasing = new AbortController();
  const pause = (ms: number): Promise<boolean> => sleep(ms, true, { signal: releasing.signal }).catch(() => false);
  let current = Promise.resolve(first);

  async function renew(lost: Lease): Promise<Lease> {
    for (let ms = RESTART_PAUSE_MS; await pause(ms); ms = RETRY_PAUSE_MS) {
      log.warn('The embedded database went away; starting it again');
      try {
        const lease = await leaseEmbeddedDatabase(settings().dataDir);
        watch(lease);
        onRestart(lease.url);
        return lease;
      } catch (error) {
        log.error(errorMessage(error));
      }
    }
    return lost;
  }

  function watch(lease: Lease): void {
    void lease.ended.then(() => {
      current = renew(lease);
    });
  }

  watch(first);
  return async () => {
    releasing.abort();
    await (await current).release();
  };
}
