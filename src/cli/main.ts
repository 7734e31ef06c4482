import { Command } from 'commander';
import { StartError } from '@/src/config/start-error';
import { isDatabaseUnavailable } from '@/src/db/errors';
import { Refusal } from '@/src/http/refusal';
import manifest from '@/package.json';
import { backup } from './commands/backup';
import { demo } from './commands/demo';
import { deploy } from './commands/deploy';
import { fieldsApply } from './commands/fields-apply';
import { fieldsCheck } from './commands/fields-check';
import { fieldsExport } from './commands/fields-export';
import { pluginCheck } from './commands/plugin-check';
import { pluginNew } from './commands/plugin-new';
import { projectCreate } from './commands/project-create';
import { restore } from './commands/restore';
import { serve } from './commands/serve';
import { tokenCreate } from './commands/token-create';
import { uploadProguard } from './commands/upload-proguard';
import { uploadSourcemaps } from './commands/upload-sourcemaps';
import { uploadSymbols } from './commands/upload-symbols';
import { userCreate } from './commands/user-create';
import { userResetLink } from './commands/user-reset-link';
import { RemoteError } from './remote';

// Each command imports what it needs when it runs, so that none waits for the others' libraries, or holds them.
const program = new Command('marrow').description(manifest.description).version(manifest.version);
// Otherwise `marrow deploy --version 2.1` would print Marrow's own version.
program.enablePositionalOptions();
program.addCommand(serve);
program.addCommand(demo);
program.addCommand(backup);
program.addCommand(restore);
program.command('user').description('manage accounts').addCommand(userCreate).addCommand(userResetLink);
program.command('token').description('manage API tokens').addCommand(tokenCreate);
program.command('project').description('manage projects').addCommand(projectCreate);
program
  .command('fields')
  .description("manage a project's declared fields")
  .addCommand(fieldsCheck)
  .addCommand(fieldsExport)
  .addCommand(fieldsApply);
program.command('plugin').description('write plugins').addCommand(pluginNew).addCommand(pluginCheck);
program.addCommand(deploy);
program
  .command('upload')
  .description('send a server the maps that make traces readable')
  .addCommand(uploadSourcemaps)
  .addCommand(uploadProguard)
  .addCommand(uploadSymbols);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof Refusal || error instanceof StartError || error instanceof RemoteError)
    console.error(error.message);
  else if (isDatabaseUnavailable(error)) console.error('The database went away before the command had finished.');
  else console.error(error);
  process.exitCode = 1;
}
