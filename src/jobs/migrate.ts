import { Logger, runMigrations } from 'graphile-worker';
import { errorMessage, StartError } from '@/src/config/start-error';

/** Creates or updates the schema in which graphile-worker keeps the jobs. */
export async function migrateJobs(connectionString: string): Promise<void> {
  try {
    await runMigrations({ connectionString, logger: new Logger(() => () => undefined) });
  } catch (error) {
    throw new StartError(`The schema graphile_worker could not be migrated (${errorMessage(error)}).`);
  }
}
