import { inRoot, run } from './steps/run.js';

// The build has a process of its own, so that the server does not keep its memory.
run(process.execPath, [inRoot('scripts/build.js')]);

process.argv.splice(2, 0, 'serve');
await import('../bin/marrow.js');
