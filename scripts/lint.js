import { runChecks } from './steps/checks.js';
import { generateClient } from './steps/generate.js';
import { install } from './steps/install.js';
import { fail } from './steps/run.js';

await install();
await generateClient();
const failed = runChecks();
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}`);
