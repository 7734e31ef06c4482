import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '@/src/config/log';
import { isDatabaseUnavailable } from '@/src/db/errors';
import { digestBatch } from './batch';
import { projectsWithPendingReports } from './inbox';
import { InboxBell } from './inbox-bell';

/** A batch has a fixed cost. When reports keep coming in small ones, waiting a moment leaves more of the cores to intake. */
const SMALL_BATCH = 100;
const GATHER_MS = 50;

/** Gives each project with waiting reports one batch, so that a storm in one does not starve the rest. */
export async function digestRound(): Promise<number> {
  let taken = 0;
  for (const projectId of await projectsWithPendingReports()) {
    try {
      taken += await digestBatch(projectId);
    } catch (error) {
      if (isDatabaseUnavailable(error)) throw error;
      // A batch that times out in every round must not shut out the projects after it.
      log.warn({ projectId }, `Digest will try again: ${String(error)}`);
    }
  }
  return taken;
}

/** Files reports as they arrive. `stop` lets the round in progress finish. */
export function startDigest(): { stop: () => Promise<void> } {
  const bell = new InboxBell();
  let running = true;
  const run = async (): Promise<void> => {
    while (running) {
      const taken = await digestRound().catch((error: unknown) => {
        log.warn(`Digest will try again: ${String(error)}`);
        return 0;
      });
      if (taken === 0) await bell.wait();
      else if (taken > 1 && taken < SMALL_BATCH) await sleep(GATHER_MS);
    }
  };
  const finished = run();
  return {
    async stop() {
      running = false;
      bell.ring();
      await finished;
      await bell.close();
    },
  };
}
