// Every check that reads the code without running it. A failure does not stop the later ones.
import { generateClient } from './steps/generate.js';
import { install } from './steps/install.js';
import { fail, succeeds, tool } from './steps/run.js';
import { nodeFlags } from './steps/thrift.js';

const CHECKS = [
  ['prettier', '--check', '.'],
  ['eslint', '--max-warnings=0', '.'],
  ['tsc'],
  ['depcruise', '.'],
  ['knip'],
];

await install();
await generateClient();
const failed = CHECKS.filter(([name, ...args]) => {
  console.log(`Checking with ${name}...`);
  return !succeeds(process.execPath, [...nodeFlags(), tool(name), ...args]);
});
if (failed.length > 0) fail(`Failed: ${failed.map(([name]) => name).join(', ')}`);
