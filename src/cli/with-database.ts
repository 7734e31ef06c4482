import { constants } from 'node:os';
import { onStopSignal } from '@/src/server/signals';

/** Runs all of a command's work against the database, which is started and stopped for it if need be. */
export async function withDatabase<Result>(
  work: () => Promise<Result>,
  options?: { migrated: boolean },
): Promise<Result> {
  const [{ settings }, { openDatabase }] = await Promise.all([
    import('@/src/config/settings'),
    import('@/src/db/open'),
  ]);
  const opening = openDatabase(options);
  onStopSignal((signal) => {
    const exit = (): never => process.exit(128 + constants.signals[signal]);
    opening.then(({ lease }) => lease?.release()).then(exit, exit);
  });
  const { url, lease } = await opening;
  settings().databaseUrl = url;

  const [{ log }, { pool }] = await Promise.all([import('@/src/config/log'), import('@/src/db/pool')]);
  // The log shares standard output with the command's result, which a script may be parsing.
  log.level = 'silent';
  try {
    return await work();
  } finally {
    await pool().end();
    await lease?.release();
  }
}
