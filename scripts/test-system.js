// The tests that build, start, stop and kill whole installations. They run Marrow with the settings that users have.
import { ensureTestPrograms } from './steps/programs.js';
import { inRoot, run, tool } from './steps/run.js';

run(process.execPath, [inRoot('scripts/build.js')]);
await ensureTestPrograms();
run(tool('vitest'), ['run', '--project=system']);
