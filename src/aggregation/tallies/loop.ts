import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '@/src/config/log';
import { extendSheet, sheetsDue } from './extend';

const IDLE_MS = 1000;

/** Keeps tallies close behind digest, without ever making it wait. */
export function startTallying(): { stop: () => Promise<void> } {
  const stopping = new AbortController();
  const { signal } = stopping;
  const round = async (): Promise<number> => {
    let counted = 0;
    for (const key of await sheetsDue()) if (!signal.aborted) counted += await extendSheet(key);
    return counted;
  };
  const run = async (): Promise<void> => {
    while (!signal.aborted) {
      const counted = await round().catch((error: unknown) => {
        log.warn(`Tallying will try again: ${String(error)}`);
        return 0;
      });
      if (counted === 0) await sleep(IDLE_MS, undefined, { signal }).catch(() => undefined);
    }
  };
  const finished = run();
  return {
    stop() {
      stopping.abort();
      return finished;
    },
  };
}
