// Serves with pages compiled on demand, and restarts the worker whenever its code changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { generateClient } from './steps/generate.js';
import { install } from './steps/install.js';
import { inRoot } from './steps/run.js';
import { forgetStamp } from './steps/stamp.js';

await install();
await generateClient();
const esbuild = await import('esbuild');
const { bundle, bundleOptions } = await import('./steps/bundle.js');
await bundle();

const serve = [inRoot('bin/marrow.js'), 'serve', '--dev', ...process.argv.slice(2)];
const server = spawn(process.execPath, serve, { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));

// Watching begins with a build of the code that has just been bundled.
let builds = 0;
function afterBuild({ errors }) {
  if (builds++ === 0 || errors.length > 0) return;
  forgetStamp('dist');
  server.kill('SIGUSR2');
}
const restartWorker = { name: 'restart-worker', setup: (build) => build.onEnd(afterBuild) };
const watcher = await esbuild.context({ ...bundleOptions, plugins: [restartWorker] });
await watcher.watch();

const [code] = await once(server, 'exit');
await watcher.dispose();
process.exitCode = code ?? 1;
