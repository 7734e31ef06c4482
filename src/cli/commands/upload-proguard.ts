import { Command } from 'commander';
import type { ProguardOptions } from '../proguard/upload';
import { keyOption, urlOption } from '../remote';

export const uploadProguard = new Command('proguard')
  .description('upload the mapping that ProGuard or R8 wrote for a build')
  .argument('<mapping>', 'the mapping.txt')
  .requiredOption('--environment <name>', 'the environment that reports carry, such as production')
  .requiredOption('--build <build>', 'the build number that reports carry')
  .option('--revision <revision>', "announce the build's deploy first, unless that has been done")
  .option('--source-root <dir...>', 'folders to search for source files, so that frames get their real paths')
  .addOption(urlOption)
  .addOption(keyOption)
  .action(async (file: string, options: ProguardOptions) => {
    const { uploadMapping } = await import('../proguard/upload');
    await uploadMapping(file, options);
    console.log(`Uploaded the mapping of build ${options.build} in ${options.environment}.`);
  });
