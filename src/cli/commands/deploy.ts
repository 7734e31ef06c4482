import { Command } from 'commander';
import { announceDeploy, type DeployOptions } from '../announce';
import { headRevision, revisionOption } from '../git';
import { keyOption, urlOption } from '../remote';

type Options = Omit<DeployOptions, 'revision'> & { revision?: string };

export const deploy = new Command('deploy')
  .description('tell a server that a revision has gone live')
  .requiredOption('--environment <name>', 'where it runs, such as production')
  .addOption(revisionOption)
  .option('--build <build>', 'the build number, which is announced once in an environment')
  .option('--version <version>', 'the version that users see')
  .option('--hostname <name>', 'the machine that it runs on')
  .addOption(urlOption)
  .addOption(keyOption)
  .action(async (options: Options) => {
    const revision = options.revision ?? (await headRevision(process.cwd()));
    await announceDeploy({ ...options, revision });
    console.log(`Announced ${revision} in ${options.environment}.`);
  });
