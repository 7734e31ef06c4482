// Everything that must pass, from a fresh clone. A failure does not stop the later steps, so one run shows them all.
import fs from 'node:fs';
import { ensureChromium } from './steps/chromium.js';
import { ensureTestPrograms } from './steps/programs.js';
import { inRoot, run, startAside, succeeds, tool } from './steps/run.js';
import { beThrifty } from './steps/thrift.js';

const RESULTS = inRoot('test-results');

const RUNNERS = [
  {
    name: 'vitest',
    start: (report) =>
      succeeds(tool('vitest'), ['run', '--reporter=default', '--reporter=json', `--outputFile=${report}`]),
    count: (report) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
      skipped: report.numPendingTests + report.numTodoTests,
    }),
  },
  {
    name: 'playwright',
    start: (report) =>
      succeeds(tool('playwright'), ['test', '--reporter=list,json'], { PLAYWRIGHT_JSON_OUTPUT_FILE: report }),
    count: ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped }),
  },
];

beThrifty();
run(process.execPath, [inRoot('scripts/build.js')]);
await ensureTestPrograms();
await ensureChromium();
fs.rmSync(RESULTS, { recursive: true, force: true });
fs.mkdirSync(RESULTS);

console.log('Linting beside the tests...');
const lint = startAside(process.execPath, [inRoot('scripts/lint.js')], `${RESULTS}/lint.log`);
const failedSteps = [];
const total = { passed: 0, failed: 0, skipped: 0 };
for (const { name, start, count } of RUNNERS) {
  const report = `${RESULTS}/${name}.json`;
  const succeeded = start(report);
  const {
    passed = 0,
    failed = 0,
    skipped = 0,
  } = fs.existsSync(report) ? count(JSON.parse(fs.readFileSync(report))) : {};
  if (!succeeded) failedSteps.push(name);
  total.passed += passed;
  // A runner can fail outside any test, as when a file does not load.
  total.failed += succeeded ? failed : Math.max(failed, 1);
  total.skipped += skipped;
}
if (!(await lint.finish())) {
  failedSteps.push('lint');
  total.failed++;
}

if (failedSteps.length > 0) console.log(`\nFailed: ${failedSteps.join(', ')}`);
console.log(`\n${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ''}`);
process.exitCode = total.failed > 0 ? 1 : 0;
