import sql from 'sql-template-tag';
import { beforeAll, describe, expect, test } from 'vitest';
import { bugListVersion } from '@/src/bugs/list';
import { BUG_STATUSES } from '@/src/bugs/status';
import { sift } from '@/src/db/sift';
import { marrow } from '../support/integration';
import { uniqueName } from '../support/marrow';

/** Follows `nextCursor` to the end, then `previousCursor` back to the start. */
async function walk(project, route) {
  const read = async (cursor = '') => (await project.rest(`${route}&limit=2&cursor=${cursor}`)).json;
  const forward = [await read()];
  while (forward.at(-1).nextCursor) forward.push(await read(forward.at(-1).nextCursor));
  const backward = [forward.at(-1)];
  while (backward[0].previousCursor) backward.unshift(await read(backward[0].previousCursor));
  expect(backward.map((page) => page.items)).toEqual(forward.map((page) => page.items));
  return forward.flatMap((page) => page.items.map((item) => item.number));
}

describe('access', () => {
  test('takes no missing token, and no intake key for one', async () => {
    const project = await marrow.createProject();
    expect((await marrow.request(`/api/rest/v1/projects/${project.slug}/bugs`)).status).toBe(401);
    expect((await project.rest('/bugs', { token: project.apiKey })).json.error.message).toMatch(
      /intake key is not a token/,
    );
  });

  test('shows an account the projects that it made, and no others', async () => {
    const [other, { token }] = await Promise.all([marrow.createProject(), marrow.createUser()]);
    const id = await other.notify();
    await marrow.settle();
    const slug = uniqueName('own');
    const created = await marrow.rest('/projects', { token, body: { slug } });
    expect([created.status, created.json.name]).toEqual([201, slug]);
    expect(created.json.dsn).toBe(`${marrow.url.replace('//', `//${created.json.reportKey}@`)}/${created.json.id}`);
    expect((await marrow.rest('/projects', { token })).json.items).toEqual([created.json]);
    for (const route of ['', '/masking', '/bugs', '/bugs/1', '/bugs/1/occurrences', `/occurrences/${id}`]) {
      expect([route, (await other.rest(route, { token })).status, (await other.rest(route)).status]).toEqual([
        route,
        404,
        200,
      ]);
    }
    expect((await marrow.rest(`/projects/${slug}/occurrences/${id}`, { token })).status).toBe(404);
    expect((await marrow.rest('/status', { token })).status).toBe(403);
  });
});

describe('lists', () => {
  let project;
  beforeAll(async () => {
    project = await marrow.createProject();
    const occurred_at = new Date().toISOString();
    for (const [hostname, pid] of [
      ['b', 10],
      ['a', 9],
      [null, null],
      ['b', 100],
      ['c:1', 9],
    ]) {
      await project.notify({ occurred_at, hostname, pid, arguments: '-v '.repeat(5400), user_data: { plan: 'gold' } });
    }
    await project.notify({ occurred_at, class_name: 'Second', message: '100% off' });
    await project.notify({ occurred_at, class_name: 'Third', environment: 'staging' });
    await marrow.settle();
  });

  test.each([
    ['/bugs?', [3, 2, 1]],
    ['/bugs?sort=count', [1, 3, 2]],
    ['/bugs?sort=firstSeen:asc', [1, 2, 3]],
    ['/bugs?environment=Staging', [3]],
    ['/bugs?status=fixed', []],
    ['/bugs?q=0%25', [2]],
    ['/bugs?q=nvoice.r', [3, 2, 1]],
    ['/bugs/1/occurrences?', [5, 4, 3, 2, 1]],
    ['/bugs/1/occurrences?sort=hostname:asc', [2, 1, 4, 5, 3]],
    ['/bugs/1/occurrences?sort=pid', [4, 1, 5, 2, 3]],
    ['/bugs/1/occurrences?sort=arguments', [5, 4, 3, 2, 1]],
    ['/bugs/1/occurrences?where=hostname:c:1', [5]],
    ['/bugs/1/occurrences?where=-hostname:b&where=user_data.plan:gold', [5, 3, 2]],
  ])('pages through %s in both directions', async (route, numbers) => {
    expect(await walk(project, route)).toEqual(numbers);
  });

  test.each([
    ['/bugs?limit=201', 'limit'],
    ['/bugs?since=24h', 'since'],
    ['/bugs/1?limit=1', 'limit'],
    ['/environments?cursor=nonsense', 'cursor'],
    ['/aggregate?field=colour', 'field'],
    ['/bugs?status=closed', 'status'],
    ['/bugs?sort=colour', 'sort'],
    ['/bugs?cursor=nonsense', 'cursor'],
    ['/bugs/1/occurrences?sort=headers', 'sort'],
    ['/bugs/1/occurrences?where=colour:red', 'where'],
    ['/bugs/1/occurrences?since=2026-02-30', 'since'],
  ])('refuses %s and names the parameter', async (route, name) => {
    const { status, json } = await project.rest(route);
    expect([status, json.error.fields]).toEqual([422, [name]]);
  });

  test('pages through a short list like any other', async () => {
    const read = async (cursor = '') => (await project.rest(`/environments?limit=1&cursor=${cursor}`)).json;
    const first = await read();
    const second = await read(first.nextCursor);
    expect([first, second]).toMatchObject([
      { items: [{ name: 'production' }], previousCursor: null },
      { items: [{ name: 'staging' }], nextCursor: null },
    ]);
    expect(await read(second.previousCursor)).toEqual(first);
  });

  test('gives the buckets of an aggregate as a time and seconds', async () => {
    const { buckets } = (await project.rest('/aggregate?since=2026-03-01T00:10Z&until=2026-03-03')).json;
    expect(buckets).toEqual({ start: '2026-03-01T00:00:00.000Z', seconds: 3600, count: 48 });
  });

  test('answers a change of masking with what it has stored', async () => {
    const body = { maskedKeys: ['pin', 'pin'], maskEmails: false, maskPhones: true };
    expect((await project.rest('/masking', { method: 'PUT', body })).json).toEqual({ ...body, maskedKeys: ['pin'] });
  });

  test('refuses a cursor from another order', async () => {
    const { nextCursor } = (await project.rest('/bugs?limit=1')).json;
    expect((await project.rest(`/bugs?sort=count&cursor=${nextCursor}`)).json.error.code).toBe('invalid_cursor');
  });

  test.each(['/bugs/4', '/bugs/x', '/bugs/99999999999', '/occurrences/x', `/occurrences/${'0'.repeat(32)}`])(
    'finds nothing at %s',
    async (route) => expect((await project.rest(route)).status).toBe(404),
  );
});

describe('changing a bug', () => {
  test('sets status, fixing commit and assignee, and forgets the commit on reopening', async () => {
    const project = await marrow.createProject();
    await project.occurrence(await project.notify());
    const patch = async (body) => (await project.rest('/bugs/1', { method: 'PATCH', body })).json;
    const fixed = { status: 'fixed', resolutionRevision: 'abc1234', assignee: 'admin@example.com' };
    expect(await patch(fixed)).toMatchObject(fixed);
    expect(await patch({ status: 'open' })).toMatchObject({ ...fixed, status: 'open', resolutionRevision: null });
    expect(await patch({ assignee: null })).toMatchObject({ assignee: null });
    expect((await patch({ assignee: 'nobody@example.com' })).error.code).toBe('not_a_member');
    expect((await patch({ state: 'fixed' })).error.message).toMatch(/"state"/);
  });
});

test('refuses a slug that is taken or malformed', async () => {
  const { slug } = await marrow.createProject();
  expect((await marrow.rest('/projects', { body: { slug } })).status).toBe(409);
  expect((await marrow.rest('/projects', { body: { slug: 'Two Words' } })).json.error.fields).toEqual(['slug']);
});

test('refuses a NUL in a body, and an unknown route, as JSON', async () => {
  const nul = await marrow.rest('/projects', { body: { slug: uniqueName('nul'), name: 'a\0b' } });
  expect([nul.status, nul.json.error.message]).toEqual([422, expect.stringContaining('NUL')]);
  expect((await marrow.rest('/nothing/here')).json.error.code).toBe('not_found');
});

test('pages through projects', async () => {
  const { token } = await marrow.createUser();
  const slugs = [uniqueName('a'), uniqueName('b')];
  for (const slug of slugs) await marrow.rest('/projects', { token, body: { slug } });
  const first = (await marrow.rest('/projects?limit=1', { token })).json;
  const second = (await marrow.rest(`/projects?limit=1&cursor=${first.nextCursor}`, { token })).json;
  expect([first.items[0].slug, second.items[0].slug, second.nextCursor]).toEqual([...slugs, null]);
});

test('notices any change of status as a change of the live list', async () => {
  const project = await marrow.createProject();
  await project.occurrence(await project.notify());
  const versions = [];
  for (const status of BUG_STATUSES) {
    await project.rest('/bugs/1', { method: 'PATCH', body: { status } });
    versions.push(await bugListVersion(project.id));
  }
  expect(new Set(versions).size).toBe(BUG_STATUSES.length);
});

test('reads the table once walking an index takes too long', async () => {
  const walks = sql`current_setting('enable_indexscan')::boolean`;
  expect(await sift(sql`SELECT ${walks} AS walked FROM pg_sleep(CASE WHEN ${walks} THEN 600 ELSE 0 END)`)).toEqual([
    { walked: false },
  ]);
});
