// A changed hash here means that existing bugs would split: raise GROUPING_VERSION along with the snapshots.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { groupReport } from '@/src/grouping/grouping';
import { markApplicationFrames } from '@/src/grouping/in-app';
import { faultedFrames } from '@/src/report/report';
import { recordedReport, recordings, reportWith } from '../../support/squash';

const FOLDER = new URL('../../fixtures/grouping/', import.meta.url);

const written = fs.readdirSync(FOLDER).map((file) => ({
  name: file.replace('.json', ''),
  report: reportWith(JSON.parse(fs.readFileSync(new URL(file, FOLDER), 'utf8'))),
}));
const recorded = recordings
  .filter(({ path, method, expect: { status } }) => method === 'POST' && path.includes('notify') && status === 200)
  .map(({ name }) => ({ name, report: recordedReport(name) }));

const words = (...parts) => parts.filter(Boolean).join(' ');

function explain(report) {
  const { hash, reason, culprit } = groupReport(report);
  const frames = faultedFrames(report.threads);
  const lines = [
    `hash: ${hash} (version ${reason.version})`,
    `class: ${reason.className}`,
    `by: ${reason.by}`,
    ...(reason.frames ?? []).map(({ file, symbol }) => `  ${words(file, symbol)}`),
    ...('template' in reason ? [`template: ${reason.template}`] : []),
    `culprit: ${culprit ? words(culprit.file, culprit.line, culprit.symbol, culprit.address) : 'none'}`,
    `application frames: ${frames.filter((frame) => frame.inApp).length} of ${frames.length}`,
  ];
  return `${lines.join('\n')}\n`;
}

test.each([...written, ...recorded])('groups $name as its snapshot says', async ({ name, report }) => {
  await expect(explain(markApplicationFrames(report))).toMatchFileSnapshot(`snapshots/${name}.txt`);
});
