import { log } from '@/src/config/log';
import { digestBatch } from './batch';
import { projectsWithPendingReports } from './inbox';
import { InboxBell } from './inbox-bell';

/** Gives each project with waiting reports one batch, so that a storm in one does not starve the rest. */
export async function digestRound(): Promise<number> {
  let taken = 0;
  for (const projectId of await projectsWithPendingReports()) taken += await digestBatch(projectId);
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
