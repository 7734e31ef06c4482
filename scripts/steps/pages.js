import { bundleOptions, reachedFrom } from './bundle.js';
import { run, tool } from './run.js';
import { filesIn, unlessFresh } from './stamp.js';

const CONFIGURATION = ['next.config.js', 'postcss.config.js', 'tsconfig.json'];

/**
 * Next.js finds some modules by convention or by a path in its configuration. So every module outside the server's
 * bundle counts as its input, with all that those import; what is left is the server's alone.
 */
export async function pageInputs() {
  const bundled = new Set(await reachedFrom(bundleOptions.entryPoints));
  const modules = filesIn('app', 'components', 'src', 'proxy.ts', 'instrumentation.ts').filter(
    (file) => /(?<!\.d)\.tsx?$/.test(file) && !bundled.has(file),
  );
  return [...(await reachedFrom(modules)), ...filesIn('app', 'components', 'messages', 'public', ...CONFIGURATION)];
}

export async function buildPages() {
  await unlessFresh({ title: 'Building the pages', inputs: await pageInputs(), output: '.next' }, () =>
    run(tool('next'), ['build'], { NODE_ENV: 'production' }),
  );
}
