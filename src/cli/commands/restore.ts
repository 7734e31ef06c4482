import { Command } from 'commander';
import { withDatabase } from '../with-database';

export const restore = new Command('restore')
  .description('fill a new database, embedded or external, from a backup')
  .argument('<file>', 'what `marrow backup` wrote')
  .action(async (file: string) => {
    const { settings } = await import('@/src/config/settings');
    const { restoreBackup } = await import('@/src/backup/restore');
    const { createdAt, secret } = await withDatabase(() => restoreBackup(file), { migrated: false });
    console.log(`Restored the backup of ${createdAt}.`);
    const ownSecret = settings().secret;
    if (!secret)
      console.log('Start Marrow with the MARROW_SECRET that it had then, or stored credentials cannot be read.');
    else if (ownSecret && ownSecret !== secret)
      console.log(
        "MARROW_SECRET is not the backup's, so stored credentials must be entered again. docs/backup.md says how to avoid that.",
      );
  });
