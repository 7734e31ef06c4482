// Lint, and the unit, integration and browser tests, from a fresh clone. The steps run side by side, so that no core
// waits for the last test of one of them, and a failure stops no other.
import fs from 'node:fs';
import { ensureChromium } from './steps/chromium.js';
import { ensureTestPrograms } from './steps/programs.js';
import { inRoot, run, startAside, succeeds, tool } from './steps/run.js';
import { beThrifty, nodeFlags } from './steps/thrift.js';

const RESULTS = inRoot('test-results');
const reportOf = (name) => `${RESULTS}/${name}.json`;

/** What each runner's report says of its tests. */
const COUNTS = {
  vitest: (report) => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests + report.numTodoTests,
  }),
  playwright: ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
    skipped: stats.skipped,
  }),
};

beThrifty();
run(process.execPath, [inRoot('scripts/build.js')]);
await ensureTestPrograms();
await ensureChromium();
fs.rmSync(RESULTS, { recursive: true, force: true });
fs.mkdirSync(RESULTS);

console.log('Running the browser tests and lint beside the other tests. Their output follows at the end.');
const playwright = startAside(
  process.execPath,
  [...nodeFlags(), tool('playwright'), 'test', '--workers=1', '--reporter=list,json'],
  `${RESULTS}/playwright.log`,
  { PLAYWRIGHT_JSON_OUTPUT_FILE: reportOf('playwright') },
);
const lint = startAside(process.execPath, [inRoot('scripts/lint.js')], `${RESULTS}/lint.log`);
const reporters = ['--reporter=default', '--reporter=json', `--outputFile=${reportOf('vitest')}`];
const projects = ['--project=unit', '--project=integration'];
const outcomes = {
  vitest: succeeds(process.execPath, [...nodeFlags(), tool('vitest'), 'run', ...projects, ...reporters]),
  playwright: await playwright.finish(),
  lint: await lint.finish(),
};

const total = { passed: 0, failed: 0, skipped: 0 };
for (const [name, succeeded] of Object.entries(outcomes)) {
  const report = fs.existsSync(reportOf(name)) && JSON.parse(fs.readFileSync(reportOf(name)));
  const { passed = 0, failed = 0, skipped = 0 } = report ? COUNTS[name](report) : {};
  total.passed += passed;
  // A step can fail outside any test, as when a file does not load.
  total.failed += succeeded ? failed : Math.max(failed, 1);
  total.skipped += skipped;
}

const failedSteps = Object.keys(outcomes).filter((name) => !outcomes[name]);
if (failedSteps.length > 0) console.log(`\nFailed: ${failedSteps.join(', ')}`);
console.log(`\n${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ''}`);
process.exitCode = total.failed > 0 ? 1 : 0;
