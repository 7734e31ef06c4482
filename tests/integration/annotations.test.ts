import { expect, test } from 'vitest';
import { MAX_ANNOTATIONS, MAX_VALUE_LENGTH, QUOTED_LENGTH } from '@/src/annotations/limits';
import { enqueue } from '../support/inbox';
import { marrow } from '../support/integration';
import { bodyOf } from '../support/reply';
import { reportWith } from '../support/squash';
import { teamWithBugs } from '../support/team';

async function scene() {
  const { project } = await teamWithBugs();
  const post = (body: object | string) => project.rest('/annotations', { body });
  const items = async (route: string) => bodyOf(await project.rest(route)).items;
  return {
    project,
    post,
    items,
    add: async (attribute: string, value: unknown, rest: object = { bugs: [1] }) =>
      bodyOf(await post({ attribute, value, ...rest })).items[0],
    pairs: async (query: string) => (await items(`/annotations?${query}`)).map((a) => `${a.attribute}: ${a.value}`),
    found: async (q: string) => (await project.bugs({ q })).map(({ number }) => number).sort(),
  };
}

test('keeps each version with its source, and restores any, also after a removal', async () => {
  const { project, add, items, pairs } = await scene();
  const { id, source } = await add('Root_Cause', 'cache');
  expect(source).toMatchObject({ kind: 'token', name: 'admin' });
  await project.rest(`/annotations/${id}`, { method: 'PATCH', body: { value: 7 } });
  await project.rest(`/annotations/${id}`, { method: 'DELETE' });
  expect(await pairs('bug=1')).toEqual([]);
  await project.rest(`/annotations/${id}/restore`, { body: { version: 1 } });
  expect(await pairs('bug=1')).toEqual(['root cause: cache']);
  expect(await items(`/annotations/${id}/versions`)).toMatchObject([
    { version: 4, value: 'cache', removed: false },
    { version: 3, removed: true },
    { version: 2, value: 7, type: 'integer' },
    { version: 1, value: 'cache', type: 'string' },
  ]);
  expect(JSON.stringify(await items('/bugs/1/history')).match(/"annotated"/g)).toHaveLength(4);
});

test('holds several values, takes a repeat as done, and replaces in bulk', async () => {
  const { add, pairs, items } = await scene();
  for (const team of ['payments', 'search', 'payments']) await add('team', team);
  expect(await pairs('bug=1')).toEqual(['team: payments', 'team: search']);
  await add('team', 'search', { bugs: [1, 2], replace: true });
  expect(await items('/annotations/counts')).toEqual([{ attribute: 'team', value: 'search', count: 2 }]);
});

test('takes an accent as one value however it is composed', async () => {
  const { add, pairs } = await scene();
  for (const form of ['NFD', 'NFC']) await add('team', 'Zürich'.normalize(form));
  expect(await pairs('bug=1')).toEqual(['team: Zürich']);
});

test('annotates occurrences and deploys, and finds by each kind', async () => {
  const { project, add, pairs, items, found } = await scene();
  await project.deploy({ revision: 'v1' });
  const [[deploy], [occurrence]] = await Promise.all([items('/deploys'), items('/bugs/2/occurrences')]);
  await add('ticket', 'https://example.com/7', { deploy: deploy.id });
  await add('reviewed', true, { occurrence: occurrence.id });
  await add('story points', 12);
  await add('story points', 3, { bugs: [2] });
  expect(await items(`/annotations?deploy=${deploy.id}`)).toMatchObject([{ type: 'url' }]);
  expect(await pairs(`occurrence=${occurrence.id}`)).toEqual(['reviewed: true']);
  expect(await found('note.story_points:>5')).toEqual([1]);
  expect(await found('-note.story_points:12')).toEqual([2]);
  expect(await found('occurrence_note.reviewed:true')).toEqual([2]);
  expect(await found('has:note.ticket')).toEqual([]);
});

test('survives a merge, and goes back when that is undone', async () => {
  const { project, add, pairs, found, items } = await scene();
  await add('team', 'payments', { bugs: [2] });
  await project.rest('/bugs/merge', { body: { numbers: [1, 2], into: 1 } });
  expect([await pairs('bug=1'), await found('note.team:payments')]).toEqual([['team: payments'], [1]]);
  expect(await items('/annotations/counts')).toMatchObject([{ count: 1 }]);
  await project.rest('/bugs/1/merged/2', { method: 'DELETE' });
  expect([await pairs('bug=1'), await found('note.team:payments')]).toEqual([[], [2]]);
});

test('a seeded attribute gives its type and suggestions', async () => {
  const { project, add, post, items } = await scene();
  await project.rest('/attributes/Size', { method: 'PUT', body: { type: 'enum', suggestions: ['S', 'L'] } });
  await add('size', 'L');
  await add('team', 'payments');
  expect((await post({ bugs: [1], attribute: 'size', value: 'XL' })).json.error.message).toContain('suggestions: S, L');
  expect(await items('/attributes')).toEqual([
    { name: 'size', type: 'enum', suggestions: ['S', 'L'], inUse: ['L'] },
    { name: 'team', type: null, suggestions: [], inUse: ['payments'] },
  ]);
});

test('refuses what it cannot keep, for all bugs or none', async () => {
  const { post, pairs } = await scene();
  const other = await scene();
  const foreign = await other.add('team', 'theirs');
  const code = async (changes: object) =>
    (await post({ bugs: [1], attribute: 'due', value: 'soon', ...changes })).json.error.code;
  expect(await code({ type: 'date' })).toBe('wrong_type');
  expect(await code({ type: 'secret' })).toBe('invalid_input');
  expect(await code({ attribute: 'a:b' })).toBe('invalid_input');
  expect(await code({ deploy: 1 })).toBe('invalid_input');
  expect(await code({ bugs: [1, 99] })).toBe('not_found');
  const digits = `{"bugs": [1], "attribute": "due", "type": "string", "value": ${'9'.repeat(MAX_VALUE_LENGTH + 1)}}`;
  expect((await post(digits)).json.error.message).toContain('2000 characters');
  expect(await pairs('')).toEqual([]);
  const project = await marrow.createProject();
  expect((await project.rest(`/annotations/${foreign.id}`, { method: 'DELETE' })).status).toBe(404);
});

test('a plugin annotates a bug once and up to the limit, and not again after a person has removed it', async () => {
  const { project, add, items, pairs } = await scene();
  const file = async (...values: string[]) => {
    const annotations = values.map((value) => ({
      plugin: 'acme',
      on: 'bug' as const,
      attribute: 'team',
      type: 'string',
      value,
    }));
    await enqueue(
      project,
      [1, 2].map(() => ({ ...reportWith({ backtraces: [] }), annotations })),
    );
    await marrow.settle();
  };
  await file('payments');
  const [only, ...more] = await items('/annotations');
  expect([only.source, more]).toEqual([{ kind: 'plugin', name: 'acme' }, []]);
  await project.rest(`/annotations/${only.id}`, { method: 'DELETE' });
  await file('payments');
  expect(await pairs('')).toEqual([]);
  await file('x'.repeat(QUOTED_LENGTH * 2));
  const [{ what }] = await items(`/bugs/${only.bug}/history`);
  expect(what.to).toMatch(new RegExp(`^x{${QUOTED_LENGTH - 1}}.$`));
  await file(...Array.from({ length: MAX_ANNOTATIONS + 5 }, (_, index) => `team ${index}`));
  expect(await pairs('limit=200')).toHaveLength(MAX_ANNOTATIONS);
  await add('team', 'one for all', { bugs: [only.bug], replace: true });
  expect(await pairs('')).toEqual(['team: one for all']);
});
