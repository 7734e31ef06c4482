import { Command, Option } from 'commander';
import type { ServeOptions } from '@/src/server/supervisor';

const ROLES: ServeOptions['role'][] = ['all', 'web', 'worker'];

export const serve = new Command('serve')
  .description('start the database if it is embedded, migrate it, and serve')
  .addOption(new Option('--role <role>', 'which processes to run').choices(ROLES).default('all'))
  .addOption(new Option('--dev', 'compile pages on demand; for `npm run dev`').hideHelp())
  .action(async (options: ServeOptions) => {
    const { supervise } = await import('@/src/server/supervisor');
    await supervise(options);
  });
