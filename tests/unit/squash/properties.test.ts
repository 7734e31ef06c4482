import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findBuiltInField } from '@/src/fields/built-in';
import { fieldSchema } from '@/src/fields/schema';
import { Refusal } from '@/src/http/refusal';
import { readAnnouncement } from '@/src/protocols/squash/announcement';
import { parseJson, stringifyJson } from '@/src/report/json';
import type { Report } from '@/src/report/report';
import { oddChanges, oddJson } from '@/tests/support/odd-json';
import { RECEIVED_AT, reportWith, takeIn } from '@/tests/support/squash';

// JSON.stringify escapes a surrogate only when it is alone.
const UNSTORABLE = /(?<!\\)(\\\\)*\\u(0000|d[89a-f])/;

function unlessRefused<Value>(read: () => Value, code = /./) {
  try {
    return read();
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
    expect(error).toMatchObject({ status: 422, code: expect.stringMatching(code) });
    return undefined;
  }
}

function expectSound(report: Report) {
  const text = stringifyJson(report);
  expect(text).not.toMatch(UNSTORABLE);
  expect(report.environment).toMatch(/^[\p{L}\p{M}\p{N}_-]{1,100}$/u);
  for (const [name, value] of Object.entries((parseJson(text) as unknown as Report).fields)) {
    const field = findBuiltInField(name)!;
    expect(typeof fieldSchema(field).parse(value)).toBe(typeof value);
    if (field.maxLength) expect(String(value).length).toBeLessThanOrEqual(field.maxLength);
  }
  for (const { threads } of [report, ...report.related]) {
    expect(threads.filter(({ faulted }) => faulted)).toHaveLength(Math.min(1, threads.length));
  }
}

it('files a notification whatever its values are, unless a required one is blank', () => {
  let filed = 0;
  fc.assert(
    fc.property(oddChanges, (changes) => {
      const report = unlessRefused(() => reportWith(changes), /missing_fields/);
      if (!report) return;
      expectSound(report);
      filed++;
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(filed).toBeGreaterThan(450);
});

it('refuses any other JSON cleanly', () => {
  fc.assert(
    fc.property(oddJson, (json) => {
      expect(unlessRefused(() => takeIn(stringifyJson(json)))).toBeUndefined();
    }),
    { seed: 1 },
  );
});

it('reads or cleanly refuses any deploy', () => {
  const deploy = fc.record({ revision: oddJson, deployed_at: oddJson, hostname: oddJson }, { requiredKeys: [] });
  fc.assert(
    fc.property(fc.oneof(deploy, oddJson), (sent) => {
      const body = parseJson(stringifyJson({ project: { api_key: 'k' }, environment: { name: 'qa' }, deploy: sent }));
      const read = unlessRefused(() => readAnnouncement(body, RECEIVED_AT));
      if (read) expect(read.announcement.fields.revision).toMatch(/\S/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
