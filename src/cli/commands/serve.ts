import { Command, Option } from 'commander';
import { ROLES, supervise, type ServeOptions } from '@/src/server/supervisor';

export const serve = new Command('serve')
  .description('start the database if it is embedded, migrate it, and serve')
  .addOption(new Option('--role <role>', 'which processes to run').choices(ROLES).default('all'))
  .addOption(new Option('--dev', 'compile pages on demand; for `npm run dev`').hideHelp())
  .action((options: ServeOptions) => supervise(options));
