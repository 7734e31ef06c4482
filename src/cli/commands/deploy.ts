import { Command } from 'commander';
import { headRevision, revisionOption } from '../git';
import { keyOption, post, urlOption, type RemoteOptions } from '../remote';

interface Options extends RemoteOptions {
  environment: string;
  revision?: string;
  build?: string;
  version?: string;
  hostname?: string;
}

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
    const { key, environment, build, version, hostname } = options;
    const revision = options.revision ?? (await headRevision(process.cwd()));
    const body = {
      project: { api_key: key },
      environment: { name: environment },
      deploy: { revision, build, version, hostname, deployed_at: new Date().toISOString() },
    };
    await post(options, 'deploy', body, 'the deploy');
    console.log(`Announced ${revision} in ${environment}.`);
  });
