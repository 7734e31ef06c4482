// Every way to a count (tallies of each grain, their loose ends and tail, both kinds of scan) against a plain count.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { aggregate } from '@/src/aggregation/aggregate';
import { combine, TOP_COMBINATIONS } from '@/src/aggregation/combinations';
import { TOP_VALUES } from '@/src/aggregation/result';
import { extendSheet } from '@/src/aggregation/tallies/extend';
import { forgetTallies } from '@/src/aggregation/tallies/forget';
import { inTransaction } from '@/src/db/query';
import { Catalog } from '@/src/fields/catalog';
import { Random } from '@/src/report/random';
import { compileParameters } from '@/src/search/compile';
import { DAY, HOUR, MINUTE } from '@/src/search/time';
import { fileMany } from '../support/inbox';
import { marrow } from '../support/integration';

const NOW = Date.now();
/** Below the threshold, so that the server's own tallying leaves the sheets to this test. */
const COUNT = 990;
/** As sent, and as counted. */
const ODD_VALUES = [
  ['', ''],
  [0, '0'],
  [1e-7, '0.0000001'],
  [true, 'true'],
  ['true', 'true'],
  ['Ä', 'Ä'],
  ['ｚ', 'ｚ'],
  ['😀', '😀'],
  ['NULL', 'NULL'],
  ['{a,"b"}', '{a,"b"}'],
  ['__proto__', '__proto__'],
  [2n ** 63n, '9223372036854775808'],
];

const random = new Random('aggregation');
const occurrences = Array.from({ length: COUNT }, (_, index) => {
  const bug = index < 2 ? index + 1 : random.chance(0.8) ? 1 : 2;
  const age = random.fraction() * random.pick([HOUR, 12 * HOUR, 3 * DAY, 100 * DAY]);
  const time =
    Math.floor(NOW - age) - (random.chance(0.2) ? Math.floor(NOW - age) % random.pick([MINUTE, HOUR, DAY]) : 0);
  const [odd, oddText] = random.pick(ODD_VALUES);
  const known = {
    client: random.favour(['ruby', 'rails']),
    hostname: random.chance(0.8) ? `app${random.integer(1, 14)}` : undefined,
  };
  const own = {
    plan: random.chance(0.6) ? random.favour(['free', 'gold', 'team']) : undefined,
    request: `r${index % 700}`,
    // Outgrows its tallies only late.
    growing: String(index < 500 ? index % 5 : index),
    [`made_up_${index % 150}`]: 'x',
  };
  const values = { ...known, class_name: `Error${bug}`, environment: 'production', 'user_data.odd': oddText };
  for (const [key, value] of Object.entries(own)) values[`user_data.${key}`] = value;
  const sent = {
    ...known,
    class_name: `Error${bug}`,
    occurred_at: new Date(time).toISOString(),
    user_data: { ...own, odd },
  };
  return { bug, time, values, sent };
});

const NAMES = ['client', 'hostname', 'class_name', 'environment', 'device_type'].concat(
  ['plan', 'request', 'growing', 'odd', 'made_up_1', 'made_up_149', 'never'].map((key) => `user_data.${key}`),
);
const someTime = fc.option(
  fc.oneof(fc.constantFrom(...occurrences.map(({ time }) => time)), fc.integer({ min: NOW - 4 * DAY, max: NOW })),
  { nil: undefined, freq: 3 },
);
const questions = fc.record({
  bugNumber: fc.constantFrom(1, 2, undefined),
  names: fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 4 }),
  since: someTime,
  until: someTime,
  where: fc.constantFrom([], [], [], ['user_data.plan:gold'], ['-hostname:app1', 'client:ruby'], ['class_name:Error2']),
});

const byBytes = (a, b) =>
  a === null || b === null ? Number(a === null) - Number(b === null) : Buffer.compare(Buffer.from(a), Buffer.from(b));

function plainSelection({ bugNumber, since = -Infinity, until = Infinity, where }) {
  const meets = (values, term) => {
    const [, minus, field, value] = /^(-?)(.*):(.*)$/.exec(term);
    return (values[field] === value) === !minus;
  };
  return occurrences.filter(
    ({ bug, time, values }) =>
      (bugNumber ?? bug) === bug && time >= since && time < until && where.every((term) => meets(values, term)),
  );
}

function plainTop(selected, names, limit) {
  const counts = new Map();
  for (const { values } of selected) {
    const key = JSON.stringify(names.map((name) => values[name] ?? null));
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts]
    .map(([key, count]) => ({ values: JSON.parse(key), count }))
    .sort(
      (a, b) =>
        b.count - a.count || (a.values.map((value, index) => byBytes(value, b.values[index])).find(Boolean) ?? 0),
    )
    .slice(0, limit);
}

function plainField(selected, name, { start, width, count }) {
  const present = selected.filter(({ values }) => values[name] !== undefined);
  const top = plainTop(present, [name], TOP_VALUES).map(({ values: [value], count }) => ({ value, count }));
  const split = (some) => ({
    other: some.filter(({ values }) => values[name] !== undefined && !top.some(({ value }) => value === values[name]))
      .length,
    missing: some.filter(({ values }) => values[name] === undefined).length,
  });
  const series = Array.from({ length: count }, (_, index) => {
    const own = selected.filter(({ time }) => Math.floor((time - start) / width) === index);
    const values = top.map(({ value }) => own.filter(({ values }) => values[name] === value).length);
    return { time: new Date(start + index * width).toISOString(), values, ...split(own) };
  });
  return { name, values: top, ...split(selected), series };
}

let project;
beforeAll(async () => {
  project = await marrow.createProject();
  await fileMany(
    project,
    occurrences.map(({ sent }) => sent),
  );
});

test.each([
  ['no tallies', []],
  ['tallies that are behind', [200, 200]],
  ['tallies of everything', [300, 300, 300, 300]],
])('counts as a plain count does, with %s', async (_state, steps) => {
  await inTransaction((query) => forgetTallies(query, project.id));
  for (const bugNumber of [1, 2, undefined])
    for (const step of steps) await extendSheet({ projectId: project.id, bugNumber }, step);

  await fc.assert(
    fc.asyncProperty(questions, async (question) => {
      const { bugNumber, names, since, until, where } = question;
      const conditions = compileParameters({ where }, { catalog: new Catalog(), account: { id: '' } });
      const selection = {
        projectId: project.id,
        bugNumber,
        conditions,
        since: since && new Date(since),
        until: until && new Date(until),
      };
      const selected = plainSelection(question);

      const { total, buckets, fields } = await aggregate(selection, names);
      expect(total).toBe(selected.length);
      expect(fields).toEqual(names.map((name) => plainField(selected, name, buckets)));
      const combinations = plainTop(selected, names, TOP_COMBINATIONS);
      const other = combinations.reduce((rest, { count }) => rest - count, total);
      expect(await combine(selection, names)).toEqual({ total, combinations, other });
    }),
    { seed: steps.length, numRuns: 80 },
  );
});
