import sql from 'sql-template-tag';
import { beforeAll, describe, expect, test } from 'vitest';
import { MAX_EXPORTS_AT_ONCE, streamRows } from '@/src/export/cursor';
import { marrow } from '../../support/integration';

function open(project, route, init = {}) {
  const headers = { authorization: `Bearer ${marrow.address.token}` };
  return fetch(`${marrow.url}/api/rest/v1/projects/${project.slug}${route}`, { headers, ...init });
}

const lines = async (response) => (await response.text()).trimEnd().split(/\r?\n/);
const CURSORS = "pg_stat_activity WHERE query ~ '^(FETCH .* FROM|DECLARE) export'";
const cursors = () => marrow.sql(`SELECT pid, state FROM ${CURSORS}`);

describe('a small project', () => {
  let project;

  beforeAll(async () => {
    project = await marrow.createProject();
    const report = project.report({ message: '=cmd|"größe"', hostname: 'b', user_data: { balance: -5, id: 'BIG' } });
    await project.post(JSON.stringify(report).replace('"BIG"', '9007199254740993'), {
      'content-type': 'application/json',
    });
    await marrow.settle();
    await project.notify({ hostname: 'a' });
    await project.notify({ hostname: 'c', occurred_at: new Date(Date.now() - 7_200_000).toISOString() });
    await project.notify({ class_name: 'KeyError', environment: 'staging' });
    await marrow.settle();
  });

  test('exports the searched occurrences in their order, with the chosen columns', async () => {
    const query = 'q=has:hostname&since=1h&sort=hostname&column=user_data.balance&column=user_data.id';
    const response = await open(project, `/bugs/1/occurrences/export?${query}`);
    expect(response.headers.get('content-disposition')).toBe(
      `attachment; filename="${project.slug}-bug-1-occurrences.csv"`,
    );
    expect(
      Buffer.from(await response.arrayBuffer())
        .toString()
        .split('\r\n'),
    ).toEqual([
      expect.stringMatching(/^\ufeffid,bug,number,occurred_at,message,hostname,.*user_data.balance,user_data.id$/),
      expect.stringMatching(/^\w{32},1,1,[\d-]+T[\d:.]+Z,"'=cmd\|""größe""",b,.*-5,9007199254740993$/),
      expect.stringMatching(/,1,2,.*,invalid date,a,.*,$/),
      '',
    ]);
  });

  test('exports a project’s occurrences as JSON Lines, unchanged', async () => {
    const rows = await lines(
      await open(project, '/occurrences/export?format=jsonl&sort=number:asc&column=user_data.id'),
    );
    expect(rows.map((row) => JSON.parse(row).class_name)).toEqual([...Array(3).fill('ArgumentError'), 'KeyError']);
    expect(JSON.parse(rows[0]).message).toBe('=cmd|"größe"');
    expect(rows[0]).toContain('"user_data.id":9007199254740993');
  });

  test('exports the bugs that the list would show', async () => {
    const bugs = async (query) =>
      (await lines(await open(project, `/bugs/export?format=jsonl&${query}`))).map((row) => JSON.parse(row));
    expect(await bugs('sort=count:asc')).toMatchObject([{ bug: 2 }, { bug: 1, count: 3, line: 41, status: 'open' }]);
    expect(await bugs('environment=staging')).toMatchObject([{ bug: 2 }]);
    expect(await bugs('q=hostname:a')).toMatchObject([{ bug: 1 }]);
    expect(await (await open(project, '/bugs/export?format=jsonl&status=fixed')).text()).toBe('');
  });

  test.each(['format=xlsx', 'column=colour', 'column=headers', 'q=pid:x', 'sort=colour'])(
    'refuses %s',
    async (query) => {
      const { status, json } = await project.rest(`/occurrences/export?${query}`);
      expect([status, json.error.fields]).toEqual([422, [query.split('=')[0]]]);
    },
  );

  test('exports nothing to an account that may not see the project', async () => {
    const { token } = await marrow.createUser();
    for (const route of ['/bugs/export', '/occurrences/export', '/bugs/1/occurrences/export']) {
      expect((await project.rest(route, { token })).status).toBe(404);
      expect((await marrow.request(`/projects/${project.slug}${route}`)).status).toBe(401);
    }
  });
});

describe('an export that is larger than the network’s buffers', () => {
  const ROWS = 20_000;
  let project;
  const start = (init) => open(project, '/bugs/1/occurrences/export?sort=number:asc', init);

  beforeAll(async () => {
    project = await marrow.createProject();
    await project.occurrence(await project.notify());
    // Hashes, so that compression cannot make it small.
    await marrow.sql(
      `INSERT INTO occurrences (project_id, bug_number, id, occurred_at, received_at, serial, number, client, class_name, message, fields)
       SELECT $1, 1, gen_random_uuid(), now(), now(), -n, n, 'ruby', 'ArgumentError',
         (SELECT string_agg(md5(n || '.' || part), '') FROM generate_series(1, 50) AS part), '{}'
       FROM generate_series(2, $2) AS n`,
      [project.id, ROWS],
    );
  });

  test('has every row once', async () => {
    const numbers = (await lines(await start())).slice(1).map((line) => Number(line.split(',')[2]));
    expect(numbers).toEqual(Array.from({ length: ROWS }, (_, index) => index + 1));
    await expect.poll(cursors).toEqual([]);
  });

  test('waits for stalled readers, refuses more of them, and frees their places when they leave', async () => {
    const leave = new AbortController();
    const stalled = await Promise.all(
      Array.from({ length: MAX_EXPORTS_AT_ONCE }, () => start({ signal: leave.signal })),
    );
    const waiting = `SELECT FROM ${CURSORS} AND state = 'idle in transaction' AND state_change < now() - interval '1 second'`;
    await expect.poll(() => marrow.sql(waiting)).toHaveLength(stalled.length);
    expect((await project.rest('/bugs/export')).json.error.code).toBe('too_many_exports');
    const other = await marrow.createProject();
    expect((await other.occurrence(await other.notify())).number).toBe(1);

    leave.abort();
    await expect.poll(cursors).toEqual([]);
    expect((await project.rest('/bugs/export')).status).toBe(200);
  });

  test('breaks the download when the database fails part-way', async () => {
    const response = await start();
    await marrow.sql(`SELECT pg_terminate_backend(pid) FROM ${CURSORS}`);
    expect(response.status).toBe(200);
    await expect(response.text()).rejects.toThrow('terminated');
  });

  test('holds no connection after a HEAD request', async () => {
    expect((await start({ method: 'HEAD' })).status).toBe(200);
    await expect.poll(cursors).toEqual([]);
  });
});

test('stops a statement that is still running when its reader leaves', async () => {
  const leave = new AbortController();
  const batches = await streamRows(sql`SELECT pg_sleep(100)`, leave.signal);
  await expect.poll(cursors).toMatchObject([{ state: 'active' }]);
  leave.abort();
  await expect(batches.getReader().read()).rejects.toThrow('aborted');
  await expect.poll(cursors).toEqual([]);
});

test('gives the error of a statement that fails after its first rows', async () => {
  const batches = await streamRows(
    sql`SELECT 1 / (700 - n) FROM generate_series(1, 900) AS n`,
    new AbortController().signal,
  );
  const reader = batches.getReader();
  expect((await reader.read()).done).toBe(false);
  await expect(reader.read()).rejects.toThrow('division by zero');
  await expect.poll(cursors).toEqual([]);
});
