import { expect, test } from 'vitest';
import { inTransaction } from '@/src/db/query';
import { pauseFiling } from '@/src/digest/pause';
import { scheduleNext } from '@/src/jobs/job';
import { Random } from '@/src/report/random';
import { expireSome } from '@/src/retention/expire';
import { retainAllJob, retainJob } from '@/src/retention/job';
import { expectCountersToMatchRows } from '../support/counters';
import { enqueue, fileMany } from '../support/inbox';
import { marrow } from '../support/integration';
import type { TestProject } from '../support/project';
import { bodyOf } from '../support/reply';
import { reportWith } from '../support/squash';

const random = new Random('retention');
const many = (count: number, each: (index: number) => object) =>
  Array.from({ length: count }, (_, index) => each(index));
const atLine = (line: number) => ({ backtraces: [{ backtrace: [{ file: 'app/a.rb', symbol: 'run', line }] }] });

async function keep(project: TestProject, body: object) {
  bodyOf(await project.rest('/retention', { method: 'PUT', body }));
  await marrow.settle();
}

async function erase(project: TestProject, userId: unknown) {
  expect((await project.rest('/erasures', { body: { userId } })).status).toBe(202);
  await marrow.settle();
}

async function stored({ id }: TestProject) {
  const [found] = await marrow.sql(
    `SELECT array_agg(serial::int ORDER BY serial) AS rows, array_agg(serial::int ORDER BY serial) FILTER (WHERE data IS NOT NULL) AS payloads,
       (SELECT count(*)::int FROM traces WHERE project_id = $1) AS traces
     FROM occurrences o LEFT JOIN payloads p ON (p.project_id, occurrence_id) = (o.project_id, id) WHERE o.project_id = $1`,
    [id],
  );
  return found;
}

/** Occurrence 1 arrived `days[0]` days ago, and so on. */
async function arrived({ id }: TestProject, days: number[]) {
  await marrow.sql(
    "UPDATE occurrences SET received_at = now() - ($2::int[])[serial] * interval '1 day' WHERE project_id = $1",
    [id, days],
  );
  await marrow.sql('DELETE FROM storage_blocks WHERE project_id = $1', [id]);
}

test('by age of arrival, details go first and rows later, while counts and a bug’s first and latest stay', async () => {
  const project = await marrow.createProject();
  // The senders' clocks are a year behind, which must not matter.
  const occurred_at = new Date(Date.now() - 365 * 86_400_000).toISOString();
  await fileMany(
    project,
    many(5, (index) => ({ ...atLine(index + 1), occurred_at, cart: { size: '7', pin2: '1234' } })),
  );
  await arrived(project, [40, 40, 20, 5, 40]);
  await keep(project, { detailDays: 10, occurrenceDays: 30 });
  expect(await stored(project)).toEqual({ rows: [1, 3, 4, 5], payloads: [1, 4, 5], traces: 3 });
  expect(await project.bugs()).toMatchObject([{ occurrenceCount: 5 }]);

  await project.rest('/fields/cart.size', { method: 'PUT', body: { type: 'integer' } });
  await project.rest('/fields/pin2', { method: 'PUT', body: { type: 'secret' } });
  const { id } = bodyOf(await project.rest('/bugs/1/occurrences?sort=number:asc')).items[1];
  expect(await project.occurrence(id)).toMatchObject({
    detailsExpired: true,
    message: 'invalid date',
    threads: [],
    userData: { 'cart.size': 7, 'cart.pin2': '[masked]' },
  });
});

test('tallies count what has expired', async () => {
  const project = await marrow.createProject();
  await fileMany(
    project,
    many(1100, (index) => ({ hostname: `app${index % 2}` })),
  );
  await expect.poll(() => marrow.sql('SELECT FROM tally_sheets WHERE project_id = $1', [project.id])).toHaveLength(2);
  // No sheet has reached these.
  await fileMany(
    project,
    many(100, () => ({ hostname: 'app0' })),
  );
  await arrived(project, Array(1200).fill(2));
  await keep(project, { occurrenceDays: 1 });
  expect((await stored(project)).rows).toHaveLength(2);
  for (const route of ['/bugs/1', '']) {
    expect(bodyOf(await project.rest(`${route}/aggregate?field=hostname`))).toMatchObject({
      total: 1200,
      fields: [
        {
          values: [
            { value: 'app0', count: 650 },
            { value: 'app1', count: 550 },
          ],
        },
      ],
    });
  }
});

test('under a cap, use stays level as reports go on arriving, and the newest keep their details', async () => {
  const project = await marrow.createProject();
  const MIB = 2 ** 20;
  for (let round = 1; round <= 4; round++) {
    await fileMany(
      project,
      many(500, (index) => ({ ...atLine(round * 1000 + index), params: { note: random.hex(3000) } })),
    );
    await keep(project, { maxMegabytes: 1 });
    const { rows, details } = bodyOf(await project.rest('/retention')).bytes;
    expect(rows + details).toSatisfy((bytes) => bytes <= MIB && bytes > 0.95 * MIB);
    if (round === 1) expect((await stored(project)).rows).toHaveLength(500);
  }
  const { rows, payloads, traces } = await stored(project);
  expect(rows.length).toSatisfy((count) => count < 1500 && count > 2 * payloads.length);
  expect(payloads).toEqual([1, ...rows.slice(1 - payloads.length)]);
  expect(traces).toBe(payloads.length);
});

test('each step files the reports that came meanwhile, since a long pass keeps digest off the project', async () => {
  const project = await marrow.createProject();
  await fileMany(project, many(3, atLine));
  await keep(project, { detailDays: 10 });
  // This rings no bell, so the worker does not hurry.
  await enqueue(project, [reportWith({})]);
  expect(await expireSome(project.id, { part: 'details', before: new Date() })).not.toBeNull();
  await inTransaction((query) => pauseFiling(query, project.id));
  expect((await stored(project)).rows).toEqual([1, 2, 3, 4]);
});

test('the recurring pass takes turns with the pass of a new setting, since each removes the whole excess', async () => {
  const queues = async () => {
    await scheduleNext(retainAllJob);
    return marrow.sql("SELECT DISTINCT queue_name FROM graphile_worker.jobs WHERE task_identifier = 'retainAll'");
  };
  await expect.poll(queues).toEqual([{ queue_name: retainJob.queue({ projectId: 1 }) }]);
});

test.each([[{ detailDays: 0 }], [{ maxMegabytes: '5 GB' }], [{ detailDays: 9, occurrenceDays: 8 }], [{ days: 3 }]])(
  'refuses %j',
  async (body) => {
    const project = await marrow.createProject();
    expect((await project.rest('/retention', { method: 'PUT', body })).status).toBe(422);
  },
);

test('erasing a user leaves no word of theirs, and exact counts for the rest', async () => {
  const project = await marrow.createProject();
  const other = await marrow.createProject();
  const ada = { user_id: 'u7', message: 'Lovelace has no cart' };
  await fileMany(other, [ada]);
  await fileMany(project, [{ user_id: 'u70' }, { ...ada, ...atLine(1), fingerprint: 'Lovelace' }, ada, ada]);
  await enqueue(project, [{ ...reportWith(ada), occurredAt: 'unreadable' }]);
  await marrow.settle();
  await erase(project, ' u7 ');

  expect(await project.bugs()).toMatchObject([
    { number: 1, occurrenceCount: 1, userCount: 1, message: 'invalid date' },
  ]);
  await expectCountersToMatchRows(project);
  expect(await stored(project)).toEqual({ rows: [1], payloads: [1], traces: 1 });
  for (const table of ['inbox', 'bugs', 'occurrences'])
    expect(
      await marrow.sql(`SELECT FROM ${table} t WHERE project_id = $1 AND t::text LIKE '%Lovelace%'`, [project.id]),
    ).toEqual([]);
  expect(await other.bugs()).toHaveLength(1);
});

test('erases a user whose id was masked or cut, or is a number', async () => {
  const project = await marrow.createProject();
  const long = 'ada '.repeat(100);
  await fileMany(project, [{ user_id: 'password=hunter2' }, { user_id: 42 }, { user_id: 'stays' }, { user_id: long }]);
  await erase(project, 'password=hunter2');
  await erase(project, 42);
  await erase(project, long);
  expect((await stored(project)).rows).toEqual([3]);
});
