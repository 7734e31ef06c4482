import { Command } from 'commander';
import { StartError } from '@/src/config/start-error';
import { revisionOption } from '../git';
import { keyOption, urlOption } from '../remote';
import type { UploadOptions } from '../sourcemaps/upload';

export const uploadSourcemaps = new Command('sourcemaps')
  .description("upload the source maps in a bundler's output")
  .argument('<dir>', 'the folder with the scripts and their maps')
  .requiredOption('--environment <name>', 'the environment that reports carry, such as production')
  .addOption(revisionOption)
  .option('--url-prefix <prefix>', 'the URL or path at which the folder is served (default: any)')
  .addOption(urlOption)
  .addOption(keyOption)
  .action(async (folder: string, options: UploadOptions) => {
    const { uploadFolder } = await import('../sourcemaps/upload');
    const { revision, uploaded, failed } = await uploadFolder(folder, options);
    const found = uploaded + failed;
    if (found === 0) throw new StartError(`There is no source map in ${folder}. Does the bundler write them?`);
    console.log(`Uploaded ${uploaded} of ${found} source maps for ${revision} in ${options.environment}.`);
    if (failed > 0) process.exitCode = 1;
  });
