import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { Random } from '@/src/report/random';
import { SCRIPT_URL, uploadSourceMap } from '../tests/support/maps';
import type { Marrow } from '../tests/support/marrow';
import type { TestProject } from '../tests/support/project';
import { bodyOf } from '../tests/support/reply';
import { postReports } from './load';

const FILES = 1000;
const LINES = 200;
const SEGMENTS_A_LINE = 6;
const SEGMENT_COLUMNS = 8;
const DISTINCT_TRACES = 200;
const FRAMES = 12;
const REPORTS = 10_000;

/** The map of one bundle of 1,000 files, with their sources: about 20 MB. */
function largeMap() {
  const map = new GenMapping({ file: 'app.js' });
  for (let file = 0; file < FILES; file++) {
    const source = `src/module${file}.ts`;
    const lines = Array.from(
      { length: LINES },
      (_, line) => `function step${file}x${line}(order) { return order.lines[${line}].price; }`,
    );
    setSourceContent(map, source, lines.join('\n'));
    for (let index = 0; index < LINES * SEGMENTS_A_LINE; index++) {
      const line = Math.floor(index / SEGMENTS_A_LINE);
      addSegment(map, file, index * SEGMENT_COLUMNS, source, line, (index % SEGMENTS_A_LINE) * 9, `name${index % 50}`);
    }
  }
  return toEncodedMap(map);
}

function browserReports(project: TestProject) {
  const random = new Random('resolving');
  const frame = () => ({
    type: 'js:hosted',
    url: SCRIPT_URL,
    line: random.integer(1, FILES),
    column: random.integer(1, LINES * SEGMENTS_A_LINE * SEGMENT_COLUMNS),
    symbol: 't',
  });
  return Array.from({ length: DISTINCT_TRACES }, (_, index) =>
    project.report({
      client: 'javascript',
      class_name: `Error${index}`,
      backtraces: [{ faulted: true, backtrace: Array.from({ length: FRAMES }, frame) }],
    }),
  );
}

/** Reports a second from the first request until the last is filed, once caches and bugs exist. */
async function filingRate(project: TestProject) {
  const reports = browserReports(project);
  await postReports(project.marrow, reports, REPORTS / 5);
  await project.marrow.settle();
  const startedAt = performance.now();
  await postReports(project.marrow, reports, REPORTS);
  await project.marrow.settle();
  return Math.round(REPORTS / ((performance.now() - startedAt) / 1000));
}

/** The longest that one report after another waited for its reply while `work` went on. */
async function longestWaitDuring(project: TestProject, work: Promise<unknown>) {
  let done = false;
  const finished = work.finally(() => (done = true));
  let longest = 0;
  while (!done) {
    const startedAt = performance.now();
    await project.notify();
    longest = Math.max(longest, performance.now() - startedAt);
  }
  await finished;
  return Math.round(longest);
}

export async function measureResolving(marrow: Marrow) {
  const [plain, mapped] = [await marrow.createProject(), await marrow.createProject()];
  const before = await filingRate(plain);
  const map = largeMap();
  const megabytes = (JSON.stringify(map).length / 1e6).toFixed(1);
  const wait = await longestWaitDuring(plain, uploadSourceMap(mapped, map).then(bodyOf));
  const resolved = await filingRate(mapped);
  // The server goes on warming up, which would flatter whichever came second.
  const without = Math.max(before, await filingRate(plain));
  const unresolved = (await mapped.bugs()).filter(({ culprit }) => !culprit.file.startsWith('src/'));
  if (unresolved.length > 0) throw new Error('The map did not resolve the reports.');
  return [
    `| Browser reports of ${FRAMES} frames | Figure |\n| --- | ---: |`,
    `| Filed without a map | ${without} a second |`,
    `| Resolved by a warm ${megabytes} MB map, and filed | ${resolved} a second |`,
    `| Ratio (target: at least 0.5) | ${(resolved / without).toFixed(2)} |`,
    `| Longest wait of a report while the map was uploaded | ${wait} ms |`,
  ].join('\n');
}
