import { Command } from 'commander';
import { jsonOption, printResult, type OutputOptions } from '../output';
import { withDatabase } from '../with-database';

export const demo = new Command('demo')
  .description('make a project with a month of made-up errors')
  .addOption(jsonOption)
  .action(async (options: OutputOptions) => {
    const { settings } = await import('@/src/config/settings');
    const { fillDemoProject } = await import('@/src/demo/fill');
    const { slug, bugs, occurrences } = await withDatabase(() => fillDemoProject(progressOnStderr()));
    const url = `${settings().url}/projects/${slug}`;
    const text = `Filled the project ${slug} with ${occurrences} occurrences of ${bugs} bugs.\nWith Marrow running, open ${url}`;
    printResult(options, { slug, bugs, occurrences, url }, text);
  });

/** Rewrites one line on a terminal. A log gets a line for each quarter. */
function progressOnStderr(): (filed: number, total: number) => void {
  let quarters = 0;
  return (filed, total) => {
    const line = `Filed ${filed} of ${total} reports`;
    if (process.stderr.isTTY) {
      process.stderr.write(`\r${line}${filed === total ? '\n' : ''}`);
    } else if (filed / total >= (quarters + 1) / 4) {
      quarters++;
      console.error(line);
    }
  };
}
