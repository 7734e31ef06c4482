import sql from 'sql-template-tag';
import { beforeAll, describe, expect, test } from 'vitest';
import { aggregate } from '@/src/aggregation/aggregate';
import { breakdownFields, worthShowing } from '@/src/aggregation/breakdown';
import { SAMPLE_SIZE } from '@/src/aggregation/standing-out/sample';
import { whatStandsOut } from '@/src/aggregation/standing-out/standing-out';
import { MAX_TALLIED_PATHS } from '@/src/aggregation/tallies/legend';
import { findBug } from '@/src/bugs/bug';
import { Catalog } from '@/src/fields/catalog';
import { Random } from '@/src/report/random';
import { NO_CONDITIONS } from '@/src/search/conditions';
import { DAY } from '@/src/search/time';
import { fileMany } from '../support/inbox';
import { marrow } from '../support/integration';
import { waitFor } from '../support/wait';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const countsOf = ({ values }) => values.map(({ value, count }) => `${value}=${count}`);

/** The names of the fields that the Breakdown card shows for bug 1. */
async function breakdownOf(project, occurrenceCount, conditions = NO_CONDITIONS) {
  const scope = { project, bug: { number: 1, client: 'ruby', occurrenceCount }, catalog: new Catalog() };
  const selection = { projectId: project.id, bugNumber: 1, conditions };
  const names = (await breakdownFields(scope, selection)).map(({ name }) => name);
  const counts = await aggregate(selection, names);
  return worthShowing(counts.fields).map(({ name }) => name);
}

test.each([
  ['its commit', 'a'.repeat(40), []],
  ['a version', '1.2', ['release']],
])('breaks a bug down by tags that recur, and by a release named after %s only once', async (_, release, shown) => {
  const project = await marrow.createProject();
  const tags = (index) => ({ area: 'eu', plan: index % 2, order: index, password: 'x', items: ['tea'] });
  await fileMany(
    project,
    times(6, (index) => ({ release, revision: 'a'.repeat(40), hostname: 'app1', user_data: tags(index) })),
  );
  expect(await breakdownOf(project, 6)).toEqual([...shown, 'revision', 'hostname', 'user_data.plan', 'user_data.area']);
});

describe('a bug with a new value and new keys on every report', () => {
  let project;
  const sheet = async () =>
    (await marrow.sql('SELECT * FROM tally_sheets WHERE (project_id, bug_number) = ($1, 1)', [project.id]))[0];

  beforeAll(async () => {
    project = await marrow.createProject();
    const made = (index) => ({
      [`a${index}`]: 1,
      [`b${index}`]: 1,
      request: `r${index}`,
      plan: index % 4 ? 'free' : 'gold',
    });
    await fileMany(
      project,
      times(2400, (index) => ({ hostname: `app${index % 2}`, user_data: made(index) })),
    );
    await waitFor('the tallies', async () => Number((await sheet())?.through) > 1400);
  });

  test('is tallied by the worker, within the caps, with its real keys kept', async () => {
    const { fields, full } = (await sheet()).legend;
    expect([full, Object.keys(fields).filter((name) => name.startsWith('user_data.')).length]).toEqual([
      true,
      MAX_TALLIED_PATHS,
    ]);
    expect([fields['user_data.request'], fields['user_data.plan'].length]).toEqual([null, 2]);
    const [{ widest }] = await marrow.sql(
      'SELECT max(cardinality(codes)) AS widest FROM tallies WHERE project_id = $1',
      [project.id],
    );
    expect(widest).toBeLessThan(MAX_TALLIED_PATHS + 10);
  });

  test.each(['/bugs/1', ''])('is counted exactly at %s/aggregate', async (prefix) => {
    const fields = ['plan', 'request', 'b2399'].map((key) => `field=user_data.${key}`).join('&');
    const {
      total,
      fields: [plan, request, madeUp],
    } = (await project.rest(`${prefix}/aggregate?${fields}`)).json;
    expect([total, countsOf(plan), countsOf(madeUp), madeUp.missing]).toEqual([
      2400,
      ['free=1800', 'gold=600'],
      ['1=1'],
      2399,
    ]);
    expect([request.values.length, request.other, request.missing]).toEqual([10, 2390, 0]);
  });

  test('is broken down by its real keys, and once it is large only where that takes no scan', async () => {
    const narrowed = { ...NO_CONDITIONS, bug: [sql`true`] };
    expect(await breakdownOf(project, 2400, narrowed)).toEqual(['revision', 'hostname', 'user_data.plan']);
    expect(await breakdownOf(project, 1e6)).toEqual(['revision', 'hostname', 'user_data.plan']);
    expect(await breakdownOf(project, 1e6, narrowed)).toEqual(['revision', 'hostname']);
  });

  test('gives the combinations of two fields, narrowed', async () => {
    expect(
      (await project.rest('/bugs/1/combinations?field=hostname&field=user_data.plan&q=hostname:app0')).json,
    ).toEqual({
      total: 1200,
      combinations: [
        { values: ['app0', 'free'], count: 600 },
        { values: ['app0', 'gold'], count: 600 },
      ],
      other: 0,
    });
  });

  test.each([
    ['field=lat', /lat is declared non-aggregating/],
    ['field=backtraces', /backtraces is declared non-aggregating/],
    ['field=params', /params is declared non-aggregating/],
    ['field=plan', /no field plan.*user_data\.plan/],
    [times(5, () => 'field=host').join('&'), /field: .*4/],
  ])('refuses %s and says why', async (query, cause) => {
    const { status, json } = await project.rest(`/bugs/1/aggregate?${query}`);
    expect([status, json.error.message]).toEqual([422, expect.stringMatching(cause)]);
  });
});

describe('what stands out', () => {
  let project;
  beforeAll(async () => {
    project = await marrow.createProject();
    const random = new Random('standing out');
    const report = (class_name, share, changes = {}) => ({
      class_name,
      client: 'ios',
      occurred_at: new Date(Date.now() - random.fraction() * 3 * DAY).toISOString(),
      os_version: random.chance(share) ? '17.2' : random.pick(['16.7', '18.1']),
      device_type: random.pick(['iPhone14,2', 'iPhone15,3', 'iPad13,1']),
      path: `/${class_name}`,
      ...changes,
    });
    const lastYear = { occurred_at: new Date(Date.now() - 300 * DAY).toISOString() };
    await fileMany(project, [
      ...times(60, () => report('Planted', 0.94)),
      ...times(200, () => report('Ordinary', 0.11)),
      ...times(3, () => report('Tiny', 1)),
      ...times(2.5 * SAMPLE_SIZE, () => report('Background', 0.11)),
      // Either would hide the planted cause if it were compared with.
      ...times(600, () => report('OtherClient', 1, { client: 'android' })),
      ...times(600, () => report('OtherPeriod', 1, lastYear)),
    ]);
  });
  const of = async (number) => (await project.rest(`/bugs/${number}/standing-out`)).json;

  test('is the planted cause, against the same client in the same period', async () => {
    const { findings, sampled } = await of(1);
    expect([sampled, findings]).toMatchObject([
      true,
      [{ field: 'os_version', value: '17.2', here: { total: 60 }, elsewhere: { total: SAMPLE_SIZE } }],
    ]);
    expect(findings[0].elsewhere.hits / SAMPLE_SIZE).toBeCloseTo(0.11, 1);
  });

  test('is nothing for an ordinary bug, a tiny one, or the only one of its client', async () => {
    expect([await of(2), await of(3), await of(5)]).toMatchObject(
      [null, 'here', 'elsewhere'].map((tooFew) => ({ findings: [], tooFew })),
    );
  });

  test('is kept for a large bug, until it has grown or the fields have changed', async () => {
    const bug = await findBug(project.id, 1);
    const ask = (occurrenceCount, fieldSet = {}) =>
      whatStandsOut(
        { project: { id: project.id, fieldSet }, bug: { ...bug, occurrenceCount }, catalog: new Catalog() },
        {},
      );
    const first = await ask(50_000);
    const later = [await ask(50_001), await ask(55_000), await ask(50_000, { strict: true })];
    expect(later.map((result) => result === first)).toEqual([true, false, false]);
    expect(await ask(60)).not.toBe(await ask(60));
  });

  test('has a whole sample where most occurrences have expired, and only the counters remember them', async () => {
    await marrow.sql('UPDATE bugs SET last_number = 1000000 WHERE project_id = $1', [project.id]);
    await marrow.sql('UPDATE bug_hours SET count = count + 10000 WHERE project_id = $1', [project.id]);
    expect((await of(1)).findings).toMatchObject([
      { value: '17.2', here: { total: 60 }, elsewhere: { total: SAMPLE_SIZE } },
    ]);
  });
});
