import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { typedLeaves } from '@/src/fields/apply';
import { MAX_PATHS } from '@/src/fields/user-data';
import { BATCH_OCCURRENCES, MAX_BATCH_BYTES } from '@/src/project-fields/stored-reports';
import { declare, enqueueUserData, stallRewrites, store, storedRows } from '../../support/fields';
import { marrow } from '../../support/integration';
import { bodyOf } from '../../support/reply';

const undo = (project, change) => project.rest(`/field-changes/${change}/undo`, { method: 'POST' });
const preview = async (project, key, body) => bodyOf(await project.rest(`/fields/${key}/preview`, { body }));
const listed = async (project) => bodyOf(await project.rest('/fields'));

test('previews a new type exactly, applies it to what is stored, and undoes it without loss', async () => {
  const project = await marrow.createProject();
  await store(project, [{ seats: '007' }, { seats: 3 }, { seats: 'many' }, { seats: { of: 4 } }, { seats: '' }, {}]);
  const asSent = await storedRows(project);

  expect(await preview(project, 'seats', { type: 'integer' })).toEqual({
    conversions: [{ key: 'seats', converts: 2, fails: 2, examples: ['{"of":4}', 'many'] }],
    erases: [],
  });
  expect((await listed(project)).items).toEqual([]);

  const change = await declare(project, 'seats', { type: 'integer', default: 1 });
  expect((await storedRows(project)).map((row) => row['user_data.seats'])).toEqual([7, 3, 'many', undefined, 1, 1]);
  // The preview goes by what was sent, not by the defaults in the rows.
  expect((await preview(project, 'seats', { type: 'boolean' })).conversions).toMatchObject([{ converts: 0, fails: 4 }]);

  expect((await undo(project, change)).status).toBe(200);
  expect(await storedRows(project)).toEqual(asSent);
  expect((await undo(project, change)).json.error.code).toBe('not_undoable');
});

test('after a rename the old key works in reports and in searches', async () => {
  const project = await marrow.createProject();
  await project.occurrence(await project.notify({ user_data: { plan: 'gold' } }));
  await declare(project, 'plan', { type: 'string' });
  await declare(project, 'plan', { key: 'tier', type: 'string' });
  await project.notify({ user_data: { tier: 'gold' } });
  const late = await project.occurrence(await project.notify({ plan: 'gold' }));

  expect([late.fields['user_data.tier'], late.userData]).toEqual(['gold', { plan: 'gold' }]);
  for (const key of ['plan', 'tier']) {
    const { items } = bodyOf(await project.rest(`/bugs/1/occurrences?where=user_data.${key}:gold`));
    expect(items.map(({ fields }) => fields['user_data.tier'])).toEqual(['gold', 'gold', 'gold']);
  }
  await declare(project, 'tier', { type: 'text' });
  expect(bodyOf(await project.rest('/fields/plan'))).toMatchObject({ key: 'tier', formerKeys: ['plan'] });
  const clash = await project.rest('/fields/plan', { method: 'PUT', body: { type: 'string' } });
  expect([clash.status, clash.json.error.message]).toEqual([409, 'The key plan is in use, as a former key of tier.']);
});

test('undoes changes to one field only from the last to the first, and records none that changes nothing', async () => {
  const project = await marrow.createProject();
  const first = await declare(project, 'plan', { type: 'string' });
  const second = await declare(project, 'plan', { type: 'string', label: 'Plan' });
  expect(await declare(project, 'plan', { type: 'string', label: { en: 'Plan' } })).toBeNull();
  await declare(project, 'seats', { type: 'integer' });

  expect(bodyOf(await project.rest('/field-changes')).items.map(({ undoable }) => undoable)).toEqual([
    true,
    true,
    false,
  ]);
  expect((await undo(project, first)).json.error.code).toBe('fields_changed');
  for (const change of [second, first]) bodyOf(await undo(project, change));
  expect((await listed(project)).items).toMatchObject([{ key: 'seats' }]);
});

test('shows its progress, newest first, and goes on filing reports meanwhile', async () => {
  const project = await marrow.createProject();
  await store(project, Array(BATCH_OCCURRENCES + 200).fill({ seats: '5' }));
  const release = await stallRewrites(project);
  onTestFinished(release);
  await declare(project, 'seats', { type: 'integer' });
  await expect
    .poll(async () => (await listed(project)).progress)
    .toEqual({ done: BATCH_OCCURRENCES, total: BATCH_OCCURRENCES + 200, failed: false });
  expect(bodyOf(await marrow.rest('/status')).pending).toBeGreaterThan(0);

  const id = await project.notify({ seats: '6' });
  await expect.poll(async () => (await project.rest(`/occurrences/${id}`)).json.fields?.['user_data.seats']).toBe(6);
  await release();
  expect(new Set((await storedRows(project)).map((row) => row['user_data.seats']))).toEqual(new Set([5, 6]));
  expect((await listed(project)).progress).toBeNull();
});

test('rewrites reports too large for one batch, and one with more paths than a row holds', async () => {
  const project = await marrow.createProject();
  const large = Array.from({ length: 3 }, () => ({
    n: '1',
    noise: randomBytes(0.6 * MAX_BATCH_BYTES).toString('base64'),
  }));
  await store(project, large);
  await project.occurrence(await project.notify({ user_data: { many: Array(MAX_PATHS).fill(0), n: '1' } }));
  await declare(project, 'n', { type: 'integer' });
  expect((await storedRows(project)).map((row) => row['user_data.n'])).toEqual([1, 1, 1, 1]);
});

test('leaves every row as the last declarations make it, however changes and reports interleave', async () => {
  const keys = fc.constantFrom('a', 'b', 'c.d', '100%_"');
  const value = fc.constantFrom('007', 1, 'true', '', 'x', '2026-03-01', { e: 1 });
  const step = fc.record({
    key: keys,
    action: fc.constantFrom('put', 'put', 'put', 'rename', 'remove', 'undo'),
    renamed: keys,
    body: fc.constantFrom(
      { type: 'integer' },
      { type: 'boolean', default: true },
      { type: 'string' },
      { type: 'date' },
    ),
    arrivals: fc.array(fc.dictionary(keys, value, { noNullPrototype: true }), { minLength: 150, maxLength: 150 }),
  });
  const project = await marrow.createProject();
  const sent = [];
  const statuses = new Set();
  for (const steps of fc.sample(fc.array(step, { minLength: 5, maxLength: 5 }), { seed: 11, numRuns: 5 })) {
    for (const { key, action, renamed, body, arrivals } of steps) {
      await enqueueUserData(project, arrivals);
      sent.push(...arrivals);
      const route = `/fields/${encodeURIComponent(key)}`;
      const { status } = await {
        put: () => project.rest(route, { method: 'PUT', body }),
        rename: () => project.rest(route, { method: 'PUT', body: { ...body, key: renamed } }),
        remove: () => project.rest(route, { method: 'DELETE' }),
        undo: async () => undo(project, bodyOf(await project.rest('/field-changes')).items[0]?.number),
      }[action]();
      statuses.add(`${action} ${status}`);
    }
    const { items } = await listed(project);
    const expected = sent.map((userData) => Object.fromEntries(typedLeaves({ client: 'ruby', userData }, items)));
    expect(await storedRows(project)).toEqual(expected);
  }
  expect([...statuses]).toEqual(expect.arrayContaining(['put 200', 'rename 200', 'remove 200', 'undo 200']));
});

test.each([
  [{ type: 'money' }, ['type']],
  [{ type: 'enum' }, ['values']],
  [{ type: 'integer', default: 'x', max: 1e30 }, ['max', 'default']],
  [{ type: 'secret', default: 'x' }, ['default']],
  [{ type: 'string', label: 'a\nb' }, ['label.en']],
  [{ type: 'string', label: { fr: 'Forfait' } }, ['label.fr']],
  [[], []],
])('refuses the declaration %j, naming %j', async (body, fields) => {
  const project = await marrow.createProject();
  const { status, json } = await project.rest('/fields/plan', { method: 'PUT', body });
  expect([status, json.error.fields]).toEqual([422, fields]);
});

test('lets a project’s administrator change fields, and hides them from everyone else', async () => {
  const project = await marrow.createProject();
  const { id, email, token } = await marrow.createUser();
  const put = () => project.rest('/fields/plan', { method: 'PUT', body: { type: 'string' }, token });
  expect((await put()).status).toBe(404);
  await marrow.sql('INSERT INTO memberships (project_id, user_id, role) VALUES ($1, $2, $3)', [
    project.id,
    id,
    'administrator',
  ]);
  expect((await put()).status).toBe(200);
  expect(bodyOf(await project.rest('/field-changes')).items).toMatchObject([{ author: email }]);
});
